package org.hasten.api.result;

import java.util.List;
import java.util.Optional;

/**
 * Life under one condition. Lists are in the study's order.
 *
 * @param condition in words
 * @param hazard failures for each unit of time, at the same times as the reliability
 * @param fit the same in failures for each 1e9 hours; empty unless the time unit converts to hours
 * @param modeShares the fraction of all failures that each competing mode causes
 */
public record Predictions<T>(
    String condition,
    List<At<T>> quantiles,
    List<At<T>> reliability,
    List<At<T>> hazard,
    List<At<T>> fit,
    Optional<T> meanLife,
    List<Named<T>> modeShares,
    Optional<FleetFailures<T>> fleet,
    Optional<Verdict> requirement) {
  public Predictions {
    quantiles = List.copyOf(quantiles);
    reliability = List.copyOf(reliability);
    hazard = List.copyOf(hazard);
    fit = List.copyOf(fit);
    modeShares = List.copyOf(modeShares);
  }

  /**
   * Failures in the study's fleet by the end of its warranty.
   *
   * @param expected the expected number, whose interval is the uncertainty of the parameters
   * @param fewest with {@code most}, a prediction interval for the number itself, chance included
   */
  public record FleetFailures<T>(T expected, double fewest, double most) {}

  /**
   * Whether the study's requirement is shown to hold.
   *
   * @param probability the posterior probability, or the one-sided confidence, that it holds
   * @param met whether that reaches the study's level
   */
  public record Verdict(double probability, boolean met) {}
}
