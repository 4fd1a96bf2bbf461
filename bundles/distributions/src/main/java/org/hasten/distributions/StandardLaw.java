package org.hasten.distributions;

import org.hasten.api.model.Batch;
import org.hasten.api.model.LifeFunction;

/** A law with no parameters, of which a life distribution is a stretched or bent copy. */
interface StandardLaw {
  double value(LifeFunction function, double w);

  /**
   * Writes the function of each w = steepness x to the batch's values and, if a gradient is wanted,
   * its derivative in w to {@code byZ}. The array x may be the values themselves. Each law has
   * loops of its own, as a shared one would make a virtual call at every point.
   */
  void fill(LifeFunction function, double steepness, double[] x, Batch batch, int from, int to);

  double quantile(double probability);

  /** ln of the mean of e^(s w), for s above 0; infinity if there is none. */
  double logMoment(double s);
}
