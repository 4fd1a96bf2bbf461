package org.hasten.api.planning;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hasten.api.Warning;
import org.hasten.api.study.Study;

/**
 * One simulated test.
 *
 * @param study the true model with the simulated data, ready to fit
 * @param values the true value of each parameter
 */
public record SimulatedData(Study study, Map<String, Double> values, List<Warning> warnings) {
  public SimulatedData {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    warnings = List.copyOf(warnings);
  }
}
