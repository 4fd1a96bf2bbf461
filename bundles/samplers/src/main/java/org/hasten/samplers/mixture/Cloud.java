package org.hasten.samplers.mixture;

import java.util.ArrayList;
import java.util.List;

/** Weighted points that stand for a posterior. A weight of 1 is worth one independent draw. */
public final class Cloud {
  final List<Point> points = new ArrayList<>();
  private double total;

  public void add(double[] z, double logDensity, double weight) {
    if (weight > 0) {
      points.add(new Point(z, logDensity, weight));
      total += weight;
    }
  }

  double weight() {
    return total;
  }

  static final class Point {
    final double[] z;
    final double logDensity;
    final double weight;

    Point(double[] z, double logDensity, double weight) {
      this.z = z;
      this.logDensity = logDensity;
      this.weight = weight;
    }
  }
}
