package org.hasten.tests.plugins;

import java.util.List;
import java.util.Map;
import org.hasten.api.diagnostics.Diagnostic;
import org.hasten.api.diagnostics.Finding;
import org.hasten.api.diagnostics.Subject;

/** Finds nothing but its own edition. */
public final class TrialDiagnostic implements Diagnostic {
  private final int edition;

  public TrialDiagnostic(Map<String, Object> properties) {
    edition = (Integer) properties.get("edition");
  }

  @Override
  public String name() {
    return "trial";
  }

  @Override
  public String description() {
    return "Reports its edition";
  }

  @Override
  public List<Finding> examine(Subject subject) {
    return List.of(
        Finding.builder("trial", "Trial", Finding.Topic.FIT).figure("edition", edition).build());
  }
}
