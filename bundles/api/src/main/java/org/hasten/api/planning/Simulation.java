package org.hasten.api.planning;

import java.util.List;
import org.hasten.api.PluginInfo;
import org.hasten.api.Warning;
import org.hasten.api.study.Origin;

/**
 * What a simulation study found.
 *
 * @param replicates in each scenario
 */
public record Simulation(
    String title,
    String timeUnit,
    Origin origin,
    long seed,
    int replicates,
    List<Scenario> scenarios,
    List<PluginInfo> plugins,
    List<Warning> warnings) {
  public Simulation {
    scenarios = List.copyOf(scenarios);
    plugins = List.copyOf(plugins);
    warnings = List.copyOf(warnings);
  }

  /** Whether any replicate gave an estimate. */
  public boolean trustworthy() {
    return scenarios.stream()
        .flatMap(scenario -> scenario.fits().stream())
        .anyMatch(fit -> fit.estimated() > 0);
  }
}
