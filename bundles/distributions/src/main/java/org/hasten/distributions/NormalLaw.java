package org.hasten.distributions;

import org.apache.commons.numbers.gamma.InverseErfc;
import org.hasten.api.model.LifeFunction;

/** The standard normal law. */
final class NormalLaw implements StandardLaw {
  static final NormalLaw INSTANCE = new NormalLaw();
  static final double LN_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

  private NormalLaw() {}

  @Override
  public double value(LifeFunction function, double w) {
    return switch (function) {
      case LOG_DENSITY -> -0.5 * w * w - LN_ROOT_TWO_PI;
      case LOG_SURVIVAL -> NormalTail.logSurvival(w);
      case LOG_CDF -> NormalTail.logSurvival(-w);
    };
  }

  @Override
  public double slope(LifeFunction function, double w, double value) {
    return switch (function) {
      case LOG_DENSITY -> -w;
      case LOG_SURVIVAL -> -NormalTail.hazard(w);
      case LOG_CDF -> NormalTail.hazard(-w);
    };
  }

  @Override
  public double quantile(double probability) {
    return -Math.sqrt(2) * InverseErfc.value(2 * probability);
  }

  @Override
  public double logMoment(double s) {
    return 0.5 * s * s;
  }
}
