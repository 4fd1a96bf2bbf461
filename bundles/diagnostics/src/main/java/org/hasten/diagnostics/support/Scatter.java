package org.hasten.diagnostics.support;

import java.util.Arrays;
import java.util.List;

/** The mean and covariance of some points. */
public final class Scatter {
  private final double[] mean;
  private final double[][] covariance;

  private Scatter(int size) {
    mean = new double[size];
    covariance = new double[size][size];
  }

  public static Scatter of(List<double[]> points) {
    int size = points.get(0).length;
    Scatter scatter = new Scatter(size);
    double[] mean = scatter.mean;
    Arrays.setAll(mean, j -> points.stream().mapToDouble(point -> point[j]).sum() / points.size());
    for (double[] point : points) {
      for (int cell = 0; cell < size * size; cell++) {
        int j = cell / size;
        int k = cell % size;
        scatter.covariance[j][k] +=
            (point[j] - mean[j]) * (point[k] - mean[k]) / (points.size() - 1);
      }
    }
    return scatter;
  }

  public double[] mean() {
    return mean.clone();
  }

  public double[][] covariance() {
    return Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
  }
}
