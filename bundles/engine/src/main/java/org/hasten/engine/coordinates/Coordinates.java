package org.hasten.engine.coordinates;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hasten.api.Range;
import org.hasten.engine.model.Layout;

/**
 * A map from all of real space onto the parameters: each coordinate gives a statistic, which gives
 * its parameter. It has working memory for one thread.
 *
 * <p>A flat coordinate has no prior, and so no part in the Jacobian. If its statistic can reach 0,
 * the coordinate is folded there, so that a maximum on that edge is an ordinary one.
 */
public final class Coordinates {
  private enum Form {
    UNFOLDED,
    ABSOLUTE,
    SQUARE
  }

  private final Layout layout;
  private final Statistic[] statistics;
  private final int[] coordinate;
  private final Form[] forms;
  private final boolean[] flat;

  /** For maximum likelihood: every coordinate is flat. */
  public Coordinates(Standard standard) {
    this(standard, standard.statistics(), j -> true);
  }

  /**
   * For a posterior.
   *
   * @param chosen a statistic for each free parameter, in the order of the standard ones
   * @param hasNoPrior by index in {@code theta}
   */
  public Coordinates(Standard standard, List<Statistic> chosen, IntPredicate hasNoPrior) {
    layout = standard.structure().layout();
    statistics = chosen.toArray(Statistic[]::new);
    coordinate = new int[statistics.length];
    forms = new Form[statistics.length];
    flat = new boolean[statistics.length];
    for (int k = 0; k < statistics.length; k++) {
      int j = statistics[k].parameter();
      coordinate[k] = layout.coordinateOf(j);
      flat[k] = hasNoPrior.test(j);
      // The likelihood is even in a standard deviation, so only a rise needs the square to be
      // smooth.
      Form folded = standard.role(j) == Role.RISE ? Form.SQUARE : Form.ABSOLUTE;
      forms[k] = flat[k] && standard.role(j).reachesZero() ? folded : Form.UNFOLDED;
    }
  }

  /** Sets the free parameters in {@code theta}. Returns ln of the Jacobian, or NaN if it cannot. */
  public double toTheta(double[] point, double[] theta) {
    double logJacobian = 0;
    for (int k = 0; k < statistics.length; k++) {
      Statistic statistic = statistics[k];
      double y = point[coordinate[k]];
      double value = valueOf(k, y);
      statistic.solve(theta, value);
      if (!flat[k]) {
        logJacobian += logStretch(statistic.range(), y, value) - statistic.logSlope(theta);
      }
    }
    return Double.isFinite(logJacobian) ? logJacobian : Double.NaN;
  }

  public double[] theta(double[] point) {
    double[] theta = layout.start();
    toTheta(point, theta);
    return theta;
  }

  public double[] point(double[] theta) {
    double[] point = new double[statistics.length];
    for (int k = 0; k < statistics.length; k++) {
      double value = statistics[k].value(theta);
      point[coordinate[k]] =
          switch (forms[k]) {
            case UNFOLDED -> statistics[k].range().toReal(value);
            case ABSOLUTE -> value;
            case SQUARE -> Math.sqrt(value);
          };
    }
    return point;
  }

  /** Turns a gradient in {@code theta}, which it overwrites, into one in the coordinates. */
  public void pullBack(
      double[] point, double[] theta, double[] byTheta, double[] byPoint, boolean withJacobian) {
    for (int k = 0; withJacobian && k < statistics.length; k++) {
      if (!flat[k]) {
        statistics[k].addLogSlopeGradient(-1, theta, byTheta);
      }
    }
    for (int k = statistics.length - 1; k >= 0; k--) {
      Statistic statistic = statistics[k];
      Range range = statistic.range();
      double y = point[coordinate[k]];
      double byValue = byTheta[statistic.parameter()] / statistic.slope(theta);
      statistic.addGradient(-byValue, theta, byTheta);
      double stretch =
          switch (forms[k]) {
            case UNFOLDED ->
                range.stretchAt(
                    statistic instanceof Itself ? statistic.value(theta) : range.fromReal(y));
            case ABSOLUTE -> Math.signum(y);
            case SQUARE -> 2 * y;
          };
      byPoint[coordinate[k]] =
          byValue * stretch + (withJacobian && !flat[k] ? logStretchSlope(range, y) : 0);
    }
  }

  /** The coordinates that are folded at 0. */
  public int[] folded() {
    return IntStream.range(0, forms.length)
        .filter(k -> forms[k] != Form.UNFOLDED)
        .map(k -> coordinate[k])
        .toArray();
  }

  /** The coordinates that reach their parameters through a curve, so that long steps are unsafe. */
  int[] curved() {
    return IntStream.range(0, forms.length)
        .filter(k -> !statistics[k].range().equals(Range.REAL))
        .map(k -> coordinate[k])
        .toArray();
  }

  private double valueOf(int k, double y) {
    return switch (forms[k]) {
      case UNFOLDED -> statistics[k].range().fromReal(y);
      case ABSOLUTE -> Math.abs(y);
      case SQUARE -> y * y;
    };
  }

  private static double logStretch(Range range, double y, double value) {
    boolean bounded = Double.isFinite(range.low()) && Double.isFinite(range.high());
    return bounded ? Math.log(range.stretchAt(value)) : y * logStretchSlope(range, y);
  }

  private static double logStretchSlope(Range range, double y) {
    if (Double.isInfinite(range.high())) {
      return Double.isInfinite(range.low()) ? 0 : 1;
    }
    return Double.isInfinite(range.low()) ? -1 : -Math.tanh(y / 2);
  }
}
