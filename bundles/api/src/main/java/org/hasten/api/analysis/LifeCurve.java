package org.hasten.api.analysis;

import org.osgi.annotation.versioning.ProviderType;

/** The distribution of one unit's time to failure. It is for one thread. */
@ProviderType
public interface LifeCurve {
  double logSurvival(double time);

  double logCdf(double time);

  /** On the scale of time. */
  double logDensity(double time);

  /** The time by which this fraction has failed; infinite if it never does. */
  double quantile(double probability);

  /** Infinite if there is none. */
  double mean();

  /** The life if only the mode with this index in {@link Model#modes} could end it. */
  LifeCurve mode(int index);

  /** The remaining life of a unit that has survived to this age. */
  LifeCurve after(double age);
}
