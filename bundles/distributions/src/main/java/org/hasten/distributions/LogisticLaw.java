package org.hasten.distributions;

import org.hasten.api.model.LifeFunction;

/** The law with survival 1 / (1 + e^w). */
final class LogisticLaw implements StandardLaw {
  @Override
  public double value(LifeFunction function, double w) {
    double rounding = Elementary.log1p(Math.exp(-Math.abs(w)));
    return switch (function) {
      case LOG_DENSITY -> -Math.abs(w) - 2 * rounding;
      case LOG_SURVIVAL -> -Math.max(w, 0) - rounding;
      case LOG_CDF -> Math.min(w, 0) - rounding;
    };
  }

  @Override
  public double slope(LifeFunction function, double w, double value) {
    return switch (function) {
      case LOG_DENSITY -> 2 / (1 + Math.exp(w)) - 1;
      case LOG_SURVIVAL -> -1 / (1 + Math.exp(-w));
      case LOG_CDF -> 1 / (1 + Math.exp(w));
    };
  }

  @Override
  public double quantile(double probability) {
    return Math.log(probability) - Math.log1p(-probability);
  }

  @Override
  public double logMoment(double s) {
    return s < 1 ? Math.log(Math.PI * s / Math.sin(Math.PI * s)) : Double.POSITIVE_INFINITY;
  }
}
