package org.hasten.api.model;

/** The functions of a life distribution that a likelihood is made of. */
public enum LifeFunction {
  LOG_DENSITY,
  LOG_SURVIVAL,
  LOG_CDF;

  public double of(LifeDistribution distribution, double z, double[] shape) {
    return switch (this) {
      case LOG_DENSITY -> distribution.logDensity(z, shape);
      case LOG_SURVIVAL -> distribution.logSurvival(z, shape);
      case LOG_CDF -> distribution.logCdf(z, shape);
    };
  }
}
