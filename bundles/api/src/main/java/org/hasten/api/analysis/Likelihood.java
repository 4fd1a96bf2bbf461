package org.hasten.api.analysis;

import org.osgi.annotation.versioning.ProviderType;

/**
 * The log-likelihood, with group effects integrated out. It holds working memory for one thread.
 */
@ProviderType
public interface Likelihood {
  /** Never NaN: a point that cannot be evaluated has negative infinity. */
  double value(double[] point);

  /** The same, also writing its gradient. */
  double value(double[] point, double[] gradient);

  /**
   * The number of distinct independent observations: identical rows are one, a retested unit's rows
   * are one, and with a random effect each group is one, in the order of {@link Model#groups}.
   */
  int observations();

  /** How many times an observation occurs. */
  double weight(int observation);

  /** The observation that a row of the data is part of. */
  int observationOf(int row);

  /** Writes the log-likelihood of one occurrence of each observation. */
  void pointwise(double[] point, double[] values);

  /**
   * Writes the mean and standard deviation of each group's effect, given the data and the point.
   */
  void groupEffects(double[] point, double[] means, double[] deviations);
}
