package org.hasten.api.sampling;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A posterior in one system of coordinates. Densities keep every constant and include the Jacobian.
 * They are never NaN: a point that cannot be evaluated has negative infinity. No method keeps or
 * changes its input.
 */
@ProviderType
public interface Space {
  int dimension();

  double logPrior(double[] point);

  double logLikelihood(double[] point);

  /** The sum of the two, but cheaper. */
  double logDensity(double[] point);

  /** The same, also writing its gradient, which means nothing if the density is 0. */
  double logDensity(double[] point, double[] gradient);

  void toNatural(double[] point, double[] natural);

  void fromNatural(double[] natural, double[] point);

  /** The mode of the unconstrained density, in these coordinates. */
  double[] centre();

  /**
   * A whitening: the lower-triangular L such that centre + L z, with z standard normal, is the
   * normal approximation at the centre.
   */
  double[][] whitening();
}
