package org.hasten.engine.prior;

import java.util.Optional;
import org.hasten.api.prior.PriorDensity;
import org.hasten.api.prior.ScalarDensity;

/**
 * One factor of the prior.
 *
 * @param key its name in the results
 * @param parameter the index in {@code theta} of what it stands for: a family's first, if joint
 * @param probability the fraction failed, if it is on a B-life
 * @param spread of a default prior, in the coordinate of its statistic
 */
record Belief(
    String key,
    int parameter,
    Target target,
    double probability,
    PriorDensity density,
    String text,
    double spread) {
  /** What the density is of. */
  enum Target {
    /** The parameter's standard statistic; only default priors are on that. */
    STATISTIC,
    PARAMETER,
    B_LIFE,
    FAMILY
  }

  boolean byDefault() {
    return target == Target.STATISTIC;
  }

  /** Empty for a family. */
  Optional<ScalarDensity> scalar() {
    return density.scalar();
  }
}
