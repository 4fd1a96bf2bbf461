package org.hasten.distributions;

import org.apache.commons.numbers.gamma.LogGamma;
import org.hasten.api.model.LifeFunction;

/** Gumbel's laws: that of the smallest value, with survival exp(-e^w), and its mirror image. */
enum ExtremeValueLaw implements StandardLaw {
  SMALLEST(1, LifeFunction.LOG_SURVIVAL),
  LARGEST(-1, LifeFunction.LOG_CDF);

  /** Below this, 1 - exp(-e^x) equals e^x to the last digit. */
  private static final double LINEAR_TAIL = -40;

  private final double sign;
  private final LifeFunction thinTail;

  ExtremeValueLaw(double sign, LifeFunction thinTail) {
    this.sign = sign;
    this.thinTail = thinTail;
  }

  @Override
  public double value(LifeFunction function, double w) {
    double x = sign * w;
    double hazard = Math.exp(x);
    if (function == LifeFunction.LOG_DENSITY) {
      return x == Double.POSITIVE_INFINITY ? Double.NEGATIVE_INFINITY : x - hazard;
    }
    if (function == thinTail) {
      return -hazard;
    }
    return x < LINEAR_TAIL ? x : Elementary.logComplement(-hazard);
  }

  @Override
  public double slope(LifeFunction function, double w, double value) {
    double x = sign * w;
    if (function == LifeFunction.LOG_DENSITY) {
      return sign * (1 + (value - x));
    }
    return sign * (function == thinTail ? value : Math.exp(x - value - Math.exp(x)));
  }

  @Override
  public double quantile(double probability) {
    return sign * Math.log(this == SMALLEST ? -Math.log1p(-probability) : -Math.log(probability));
  }

  @Override
  public double logMoment(double s) {
    double argument = 1 + sign * s;
    return argument > 0 ? LogGamma.value(argument) : Double.POSITIVE_INFINITY;
  }
}
