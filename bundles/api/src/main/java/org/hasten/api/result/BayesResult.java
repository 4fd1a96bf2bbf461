package org.hasten.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hasten.api.comparison.Criteria;
import org.hasten.api.sampling.Draws;

/**
 * The answer by Bayes.
 *
 * @param priors by parameter, family or B-life
 * @param converged if false, the summaries serve only to find out why, and the rest is empty
 * @param criteria also empty where only estimates were asked for
 */
public record BayesResult(
    String sampler,
    Map<String, PriorUsed> priors,
    Draws draws,
    Map<String, Summary> parameters,
    Map<String, Convergence> convergence,
    boolean converged,
    Optional<Forecast<Summary>> forecast,
    Optional<Criteria> criteria) {
  public BayesResult {
    priors = Collections.unmodifiableMap(new LinkedHashMap<>(priors));
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    convergence = Collections.unmodifiableMap(new LinkedHashMap<>(convergence));
  }

  /** A prior in words, and whether Hasten chose it. */
  public record PriorUsed(String text, boolean byDefault) {}
}
