package org.hasten.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hasten.api.Warning;
import org.hasten.api.diagnostics.Finding;

/** What draws alone can show, by parameter. */
public record Diagnosis(
    int chains,
    int iterations,
    Map<String, Summary> parameters,
    Map<String, Convergence> convergence,
    boolean converged,
    List<Finding> findings,
    List<Warning> warnings) {
  public Diagnosis {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    convergence = Collections.unmodifiableMap(new LinkedHashMap<>(convergence));
    findings = List.copyOf(findings);
    warnings = List.copyOf(warnings);
  }
}
