package org.hasten.distributions;

/**
 * Elementary functions for the hot path. On Java 17, {@code Math.log1p} and {@code Math.expm1} are
 * native calls that cost several times as much as these.
 */
final class Elementary {
  private static final double SERIES_LIMIT = 0.5;
  private static final double LN_HALF = Math.log(0.5);

  /** 1 / (n + 2)!, as far as matters within the series' limit. */
  private static final double[] REMAINDER = new double[14];

  static {
    REMAINDER[0] = 0.5;
    for (int n = 1; n < REMAINDER.length; n++) {
      REMAINDER[n] = REMAINDER[n - 1] / (n + 2);
    }
  }

  private Elementary() {}

  /** ln(1 + x) for finite x above -1. The second term undoes the rounding of 1 + x. */
  static double log1p(double x) {
    double rounded = 1 + x;
    return Math.log(rounded) + (x - (rounded - 1)) / rounded;
  }

  static double expm1(double x) {
    return Math.abs(x) < SERIES_LIMIT ? x + x * x * expRemainder(x) : Math.exp(x) - 1;
  }

  /** ln(1 - e^x) for x at most 0. */
  static double logComplement(double x) {
    return x > LN_HALF ? Math.log(-expm1(x)) : log1p(-Math.exp(x));
  }

  /** (e^x - 1 - x) / x^2, which is 1/2 at 0. */
  static double expRemainder(double x) {
    if (Math.abs(x) >= SERIES_LIMIT) {
      return (Math.exp(x) - 1 - x) / x / x;
    }
    double sum = 0;
    for (int n = REMAINDER.length - 1; n >= 0; n--) {
      sum = sum * x + REMAINDER[n];
    }
    return sum;
  }

  /** The derivative of {@link #expRemainder}, given its value. */
  static double expRemainderSlope(double x, double remainder) {
    if (Math.abs(x) >= SERIES_LIMIT) {
      return (1 + (x - 2) * remainder) / x;
    }
    double sum = 0;
    for (int n = REMAINDER.length - 1; n >= 1; n--) {
      sum = sum * x + n * REMAINDER[n];
    }
    return sum;
  }

  /**
   * For derivatives at the ends of the line, where 0 meets infinity: the function is flat there, or
   * is negative infinity and has no slope to speak of.
   */
  static double zeroIfUndefined(double derivative) {
    return Double.isNaN(derivative) ? 0 : derivative;
  }
}
