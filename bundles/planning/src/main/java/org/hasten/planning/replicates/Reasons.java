package org.hasten.planning.replicates;

import org.hasten.api.Warning;
import org.hasten.api.result.Analysis;
import org.hasten.api.study.FitSettings;

/** Picks from an analysis's warnings the one that says why a method gave no estimate. */
final class Reasons {
  private Reasons() {}

  static Warning of(Analysis analysis, FitSettings.Method method) {
    return analysis.warnings().stream()
        .findFirst()
        .orElse(new Warning("no_estimate", "The analysis gave no estimate."));
  }
}
