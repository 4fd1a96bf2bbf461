package org.hasten.diagnostics.evidence;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;

/** The determinant of a symmetric matrix, in logs so that no scale overflows it. */
final class Determinant {
  private Determinant() {}

  /** NaN unless the matrix is positive definite. */
  static double log(double[][] symmetric) {
    try {
      RealMatrix root =
          new CholeskyDecomposition(new Array2DRowRealMatrix(symmetric), 1e-9, 0).getL();
      return 2
          * IntStream.range(0, symmetric.length)
              .mapToDouble(j -> Math.log(root.getEntry(j, j)))
              .sum();
    } catch (NonPositiveDefiniteMatrixException flat) {
      return Double.NaN;
    }
  }
}
