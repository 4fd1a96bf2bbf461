package org.hasten.distributions;

import org.hasten.api.model.LifeFunction;

/** A law with no parameters, of which a life distribution is a stretched or bent copy. */
interface StandardLaw {
  double value(LifeFunction function, double w);

  /** The derivative in w. The function's value at w is given, as it often saves an exponential. */
  double slope(LifeFunction function, double w, double value);

  double quantile(double probability);

  /** ln of the mean of e^(s w), for s above 0; infinity if there is none. */
  double logMoment(double s);
}
