package org.hasten.api.numerics;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hasten.api.Range;

/** Derivatives, roots and integrals of functions of one variable, for where no formula is given. */
public final class Calculus {
  /** Near the cube root of the machine epsilon, where truncation and rounding errors balance. */
  private static final double RELATIVE_STEP = 3e-6;

  private Calculus() {}

  /** A central difference whose step stays inside the range. */
  public static double derivative(DoubleUnaryOperator f, double x, Range range) {
    double room = Math.min(x - range.low(), range.high() - x);
    double step = RELATIVE_STEP * Math.min(room, Math.max(1, Math.abs(x)));
    double above = x + step;
    double below = x - step;
    return (f.applyAsDouble(above) - f.applyAsDouble(below)) / (above - below);
  }

  /** The derivative in one coordinate. The point is changed during the call, and then restored. */
  public static double partial(
      ToDoubleFunction<double[]> f, double[] point, int index, Range range) {
    double kept = point[index];
    try {
      return derivative(
          x -> {
            point[index] = x;
            return f.applyAsDouble(point);
          },
          kept,
          range);
    } finally {
      point[index] = kept;
    }
  }

  /**
   * Where a rising function on the real line crosses 0. The search widens from the guess by
   * doubling steps. The function may be infinite far from its root.
   *
   * @return an infinity if it never crosses, NaN if the function is NaN on the way
   */
  public static double risingRoot(DoubleUnaryOperator f, double guess, double firstStep) {
    double near = guess;
    double atNear = f.applyAsDouble(near);
    if (atNear == 0 || Double.isNaN(atNear)) {
      return atNear == 0 ? near : Double.NaN;
    }
    double step = atNear > 0 ? -firstStep : firstStep;
    for (int doubling = 0; doubling < 80; doubling++, step *= 2) {
      double far = near + step;
      double atFar = f.applyAsDouble(far);
      if (Double.isNaN(atFar)) {
        return Double.NaN;
      }
      if (atFar == 0 || (atFar > 0) != (atNear > 0)) {
        return bracketedRoot(f, near, atNear, far, atFar);
      }
      near = far;
      atNear = atFar;
    }
    return step * Double.POSITIVE_INFINITY;
  }

  /** False position with Anderson and Bjorck's rescaling, and bisection when that stalls. */
  private static double bracketedRoot(
      DoubleUnaryOperator f, double from, double atFrom, double to, double atTo) {
    double old = from;
    double atOld = atFrom;
    double latest = to;
    double atLatest = atTo;
    for (int i = 1; i < 400 && atLatest != 0; i++) {
      double tolerance = 1e-14 * Math.max(1e-2, Math.abs(latest));
      if (Math.abs(latest - old) <= 2 * tolerance) {
        break;
      }
      double share = atLatest / (atLatest - atOld);
      boolean bisect = !(share > 0 && share < 1) || (i > 8 && i % 2 == 0);
      double move = (bisect ? 0.5 : share) * (old - latest);
      double next = latest + Math.copySign(Math.max(Math.abs(move), tolerance), old - latest);
      double atNext = f.applyAsDouble(next);
      if (Double.isNaN(atNext)) {
        return Double.NaN;
      }
      if ((atNext > 0) == (atLatest > 0)) {
        double shrink = 1 - atNext / atLatest;
        atOld *= shrink > 0 ? shrink : 0.5;
      } else {
        old = latest;
        atOld = atLatest;
      }
      latest = next;
      atLatest = atNext;
    }
    return latest;
  }

  /**
   * ln of the integral of e^f over the real line, for a smooth f with one peak. It is the trapezoid
   * rule, which converges exponentially there, after the change x = centre + width sinh(s).
   *
   * @param centre a point within a few widths of the peak
   * @param width the rough width of the peak
   */
  public static double logIntegral(DoubleUnaryOperator f, double centre, double width) {
    double reach = 8;
    double logSum = Double.NEGATIVE_INFINITY;
    double result = Double.NaN;
    for (int level = 2; level <= 10; level++) {
      double step = Math.scalb(1.0, -level);
      int last = (int) (reach / step);
      // After the first level only the odd multiples of the step are new.
      for (int k = level == 2 ? -last : 1 - last; k <= last; k += level == 2 ? 1 : 2) {
        double s = k * step;
        logSum =
            Logs.sum(
                logSum, f.applyAsDouble(centre + width * Math.sinh(s)) + Math.log(Math.cosh(s)));
      }
      double previous = result;
      result = logSum + Math.log(step * width);
      if (Math.abs(result - previous) < 1e-9 || !Double.isFinite(result)) {
        break;
      }
    }
    return result;
  }
}
