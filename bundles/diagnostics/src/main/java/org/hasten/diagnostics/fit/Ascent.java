package org.hasten.diagnostics.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hasten.api.Monitor;
import org.hasten.api.Parameter;
import org.hasten.api.Range;
import org.hasten.api.analysis.Likelihood;
import org.hasten.api.analysis.Model;
import org.hasten.api.sampling.Draws;
import org.hasten.diagnostics.support.Fit;
import org.hasten.diagnostics.support.Scatter;

/**
 * How high the likelihood rises from the middle of the posterior, where it has no single maximum:
 * on a ridge, or on a slope that levels off. It is the BFGS method, started from the covariance of
 * the draws. Stopping early only understates the height.
 */
final class Ascent {
  private static final int MOST_STEPS = 150;
  private static final int MOST_HALVINGS = 30;
  private static final double NO_GAIN = 1e-6;

  private final Likelihood likelihood;
  private final List<Range> ranges;
  private final int size;

  private Ascent(Model model) {
    likelihood = model.likelihood();
    ranges = model.parameters().stream().map(Parameter::range).toList();
    size = ranges.size();
  }

  /** A point at which the likelihood is as high as it gets. */
  static double[] summit(Fit fit, Draws draws) {
    Ascent ascent = new Ascent(fit.model());
    List<double[]> points = draws.thinned(500).stream().map(ascent::toReal).toList();
    return ascent.climb(
        points.get(points.size() / 2), Scatter.of(points).covariance(), fit.monitor());
  }

  private double[] climb(double[] start, double[][] metric, Monitor monitor) {
    double[] here = start;
    double[] slope = new double[size];
    double height = value(here, slope);
    for (int step = 0; step < MOST_STEPS; step++) {
      monitor.checkCancelled();
      double[] move = times(metric, slope);
      double[] there = new double[size];
      double[] slopeThere = new double[size];
      double reached = Double.NEGATIVE_INFINITY;
      for (int halving = 0; halving < MOST_HALVINGS && !(reached > height); halving++) {
        for (int j = 0; j < size; j++) {
          move[j] *= halving == 0 ? 1 : 0.5;
          there[j] = here[j] + move[j];
        }
        reached = value(there, slopeThere);
      }
      if (!(reached > height + NO_GAIN)) {
        break;
      }
      for (int j = 0; j < size; j++) {
        slope[j] -= slopeThere[j];
      }
      learn(metric, move, slope);
      here = there;
      slope = slopeThere;
      height = reached;
    }
    return fromReal(here);
  }

  /** The BFGS update of the inverse curvature, from a move and the fall in slope along it. */
  private void learn(double[][] metric, double[] move, double[] fall) {
    double curvature = dot(move, fall);
    if (!(curvature > 0)) {
      return;
    }
    double[] mapped = times(metric, fall);
    double stretch = 1 + dot(fall, mapped) / curvature;
    for (int j = 0; j < size; j++) {
      for (int k = 0; k < size; k++) {
        metric[j][k] +=
            (stretch * move[j] * move[k] - mapped[j] * move[k] - move[j] * mapped[k]) / curvature;
      }
    }
  }

  private double value(double[] real, double[] gradient) {
    double[] point = fromReal(real);
    double value = likelihood.value(point, gradient);
    Arrays.setAll(gradient, j -> gradient[j] * ranges.get(j).stretchAt(point[j]));
    return value;
  }

  private double[] fromReal(double[] real) {
    return IntStream.range(0, size).mapToDouble(j -> ranges.get(j).fromReal(real[j])).toArray();
  }

  private double[] toReal(double[] point) {
    return IntStream.range(0, size).mapToDouble(j -> ranges.get(j).toReal(point[j])).toArray();
  }

  private static double[] times(double[][] matrix, double[] vector) {
    return Arrays.stream(matrix).mapToDouble(row -> dot(row, vector)).toArray();
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }
}
