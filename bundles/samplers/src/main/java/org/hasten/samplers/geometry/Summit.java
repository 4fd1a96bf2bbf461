package org.hasten.samplers.geometry;

import java.util.Arrays;
import java.util.Optional;

/** A local maximum of a frame's density. */
public final class Summit {
  private static final int MOST_ITERATIONS = 100;
  private static final int MOST_HALVINGS = 30;

  /** Within this many standard deviations of the origin, a climb is bound for the known mode. */
  private static final double HOME = 2.5;

  /** How far below the mode, in log density, a climb may begin. */
  private static final double DEEPEST_START = 1e6;

  private final Frame frame;
  private final double[][] inverseCurvature;
  private double[] position;
  private double[] gradient;
  private double height;
  private double longestStep;

  private Summit(Frame frame, double[] start) {
    this.frame = frame;
    position = start;
    gradient = new double[start.length];
    height = frame.logDensity(position, gradient);
    inverseCurvature = Linear.identity(start.length);
    longestStep = 1 + length(start) / 2;
  }

  /** Climbs by BFGS. Empty if that leads to the mode at the origin, or to no mode. */
  public static Optional<Summit> climb(Frame frame, double[] start) {
    // A draw from a vague prior is often so far out that the density overflows, or nearly.
    double floor = frame.logDensity(new double[start.length]) - DEEPEST_START;
    double[] z = start.clone();
    for (int k = 0; k < MOST_HALVINGS && !(frame.logDensity(z) > floor); k++) {
      Linear.addScaled(z, -0.2, z, z);
    }
    Summit summit = new Summit(frame, z);
    for (int i = 0; i < MOST_ITERATIONS && length(summit.position) > HOME; i++) {
      double[] direction = summit.times(summit.gradient);
      double promise = Linear.dot(direction, summit.gradient);
      if (i > 0 && promise < 1e-4 && length(summit.gradient) < 0.1) {
        return Optional.of(summit);
      }
      if (!Double.isFinite(promise + summit.height) || !summit.advance(direction, promise)) {
        break;
      }
    }
    return Optional.empty();
  }

  public double[] position() {
    return position.clone();
  }

  public double height() {
    return height;
  }

  /** The Cholesky factor of the normal approximation's covariance. */
  public double[][] factor() {
    return Curvature.inverseFactor(frame, position, gradient, 1e-6);
  }

  private boolean advance(double[] direction, double promise) {
    double[] there = new double[position.length];
    double[] slope = new double[position.length];
    double share = Math.min(1, longestStep / length(direction));
    for (int k = 0; k < MOST_HALVINGS; k++, share /= 3) {
      Linear.addScaled(position, share, direction, there);
      double value = frame.logDensity(there, slope);
      if (value >= height + 1e-4 * share * promise) {
        learn(there, slope);
        longestStep = 4 * share * length(direction) + 1;
        position = there;
        gradient = slope;
        height = value;
        return true;
      }
    }
    return false;
  }

  private void learn(double[] there, double[] slope) {
    double[] step = new double[there.length];
    double[] change = new double[there.length];
    Linear.addScaled(there, -1, position, step);
    Linear.addScaled(gradient, -1, slope, change);
    double bend = Linear.dot(step, change);
    if (!(bend > 1e-10 * length(step) * length(change))) {
      // The ground is not concave here, so longer steps are safe.
      Arrays.setAll(
          inverseCurvature, i -> Arrays.stream(inverseCurvature[i]).map(h -> 2 * h).toArray());
      return;
    }
    double[] image = times(change);
    double stretch = 1 + Linear.dot(change, image) / bend;
    for (int i = 0; i < step.length; i++) {
      double[] row = inverseCurvature[i];
      Linear.addScaled(row, (stretch * step[i] - image[i]) / bend, step, row);
      Linear.addScaled(row, -step[i] / bend, image, row);
    }
  }

  private double[] times(double[] vector) {
    double[] product = new double[vector.length];
    Arrays.setAll(product, i -> Linear.dot(inverseCurvature[i], vector));
    return product;
  }

  private static double length(double[] vector) {
    return Math.sqrt(Linear.dot(vector, vector));
  }
}
