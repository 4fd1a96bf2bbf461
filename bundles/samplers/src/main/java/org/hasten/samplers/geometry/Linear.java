package org.hasten.samplers.geometry;

import java.util.random.RandomGenerator;

/** Vectors and lower-triangular matrices as bare arrays, since kernels must not allocate. */
public final class Linear {
  /** A pivot below this share of its diagonal is rounding error. */
  private static final double LEAST_PIVOT = 1e-14;

  private Linear() {}

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Writes base + factor direction. The result may be either argument. */
  public static void addScaled(double[] base, double factor, double[] direction, double[] result) {
    for (int i = 0; i < base.length; i++) {
      result[i] = base[i] + factor * direction[i];
    }
  }

  public static void copy(double[] from, double[] to) {
    System.arraycopy(from, 0, to, 0, from.length);
  }

  public static void fillNormal(RandomGenerator random, double scale, double[] result) {
    for (int i = 0; i < result.length; i++) {
      result[i] = scale * random.nextGaussian();
    }
  }

  public static double[][] identity(int size) {
    double[][] identity = new double[size][size];
    for (int i = 0; i < size; i++) {
      identity[i][i] = 1;
    }
    return identity;
  }

  public static double[][] scaled(double[][] matrix, double factor) {
    double[][] scaled = new double[matrix.length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      addScaled(scaled[i], factor, matrix[i], scaled[i]);
    }
    return scaled;
  }

  /** Writes shift + L z. The result may be z itself. */
  public static void affine(double[] shift, double[][] lower, double[] z, double[] result) {
    for (int i = z.length - 1; i >= 0; i--) {
      double[] row = lower[i];
      double sum = 0;
      for (int j = 0; j <= i; j++) {
        sum += row[j] * z[j];
      }
      result[i] = shift[i] + sum;
    }
  }

  /** The z for which L z is the given vector. */
  public static double[] solve(double[][] lower, double[] vector) {
    double[] z = new double[vector.length];
    for (int i = 0; i < z.length; i++) {
      z[i] = (vector[i] - dot(lower[i], z)) / lower[i][i];
    }
    return z;
  }

  public static double[][] product(double[][] left, double[][] right) {
    double[][] product = new double[left.length][left.length];
    for (int i = 0; i < left.length; i++) {
      for (int k = 0; k <= i; k++) {
        addScaled(product[i], left[i][k], right[k], product[i]);
      }
    }
    return product;
  }

  public static double[][] inverse(double[][] lower) {
    double[][] inverse = new double[lower.length][lower.length];
    for (int i = 0; i < lower.length; i++) {
      inverse[i][i] = 1 / lower[i][i];
      for (int k = 0; k < i; k++) {
        addScaled(inverse[i], -lower[i][k] / lower[i][i], inverse[k], inverse[i]);
      }
    }
    return inverse;
  }

  /** The L whose L L' has this lower triangle. A singular matrix gets a thin but usable factor. */
  public static double[][] cholesky(double[][] matrix) {
    double[][] lower = new double[matrix.length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < i; j++) {
        lower[i][j] = (matrix[i][j] - dot(lower[i], lower[j])) / lower[j][j];
      }
      double least = Math.max(LEAST_PIVOT * matrix[i][i], Double.MIN_NORMAL);
      lower[i][i] = Math.sqrt(Math.max(matrix[i][i] - dot(lower[i], lower[i]), least));
    }
    return lower;
  }

  /** The Cholesky factor of the inverse of L L'. */
  static double[][] factorOfInverse(double[][] lower) {
    double[][] matrix = new double[lower.length][lower.length];
    for (double[] row : inverse(lower)) {
      for (int i = 0; i < row.length; i++) {
        addScaled(matrix[i], row[i], row, matrix[i]);
      }
    }
    return cholesky(matrix);
  }

  public static double logDeterminant(double[][] lower) {
    double sum = 0;
    for (int i = 0; i < lower.length; i++) {
      sum += Math.log(Math.abs(lower[i][i]));
    }
    return sum;
  }
}
