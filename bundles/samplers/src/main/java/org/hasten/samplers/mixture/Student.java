package org.hasten.samplers.mixture;

import java.util.random.RandomGenerator;
import org.hasten.samplers.geometry.Linear;

/** One multivariate Student-t component of a {@link Mixture}, with its weight there. */
final class Student {
  final double weight;
  final double[] mean;
  final double[][] factor;
  final int freedom;

  /** The weighted log density where the squared distance equals the dimension. */
  final double logTypical;

  private final double[][] inverse;
  private final int power;

  /** The degrees of freedom may be raised by one, to make the density's exponent whole. */
  Student(double weight, double[] mean, double[][] factor, int leastFreedom) {
    this.weight = weight;
    this.mean = mean;
    this.factor = factor;
    int dimension = mean.length;
    freedom = leastFreedom + (leastFreedom + dimension) % 2;
    power = (freedom + dimension) / 2;
    inverse = Linear.inverse(factor);
    logTypical =
        Math.log(weight)
            + logGammaOfHalf(freedom + dimension)
            - logGammaOfHalf(freedom)
            - dimension * Math.log(freedom * Math.PI) / 2
            - Linear.logDeterminant(factor)
            - power * Math.log1p((double) dimension / freedom);
  }

  Student weighted(double newWeight) {
    return new Student(newWeight, mean, factor, freedom);
  }

  /** (freedom + dimension) / (freedom + squared distance): also a point's weight in a fit. */
  double closeness(double[] z) {
    double squares = 0;
    for (int i = 0; i < z.length; i++) {
      double[] row = inverse[i];
      double sum = 0;
      for (int j = 0; j <= i; j++) {
        sum += row[j] * (z[j] - mean[j]);
      }
      squares += sum * sum;
    }
    return 2 * power / (freedom + squares);
  }

  /**
   * The density over its typical value. Repeated squaring spares a logarithm and an exponential.
   */
  double relativeDensity(double closeness) {
    double result = 1;
    double square = closeness;
    for (int bits = power; bits > 0; bits >>= 1, square *= square) {
      result *= (bits & 1) == 0 ? 1 : square;
    }
    return result;
  }

  double logDensity(double[] z) {
    return logTypical + power * Math.log(closeness(z));
  }

  void draw(RandomGenerator random, double[] z) {
    Linear.fillNormal(random, Math.sqrt(freedom / (2 * gamma(random, freedom / 2.0))), z);
    Linear.affine(mean, factor, z, z);
  }

  /** Marsaglia and Tsang's (2000) method, for a shape of 1 or more. */
  private static double gamma(RandomGenerator random, double shape) {
    double mode = shape - 1.0 / 3;
    double spread = 1 / Math.sqrt(9 * mode);
    while (true) {
      double normal = random.nextGaussian();
      double root = 1 + spread * normal;
      double cube = root * root * root;
      double square = normal * normal;
      double u = random.nextDouble();
      if (root > 0
          && (u < 1 - 0.0331 * square * square
              || Math.log(u) < square / 2 + mode * (1 - cube + Math.log(cube)))) {
        return mode * cube;
      }
    }
  }

  /** ln Gamma(n / 2), by the recurrence. */
  private static double logGammaOfHalf(int n) {
    double sum = n % 2 == 0 ? 0 : Math.log(Math.PI) / 2;
    for (int k = n - 2; k > 0; k -= 2) {
      sum += Math.log(k / 2.0);
    }
    return sum;
  }
}
