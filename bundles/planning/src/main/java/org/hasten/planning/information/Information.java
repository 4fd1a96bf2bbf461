package org.hasten.planning.information;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** A symmetric matrix of Fisher information, while it is being summed. */
public final class Information {
  /**
   * A parameter that the others explain to within this share of its information is not identified.
   */
  private static final double SINGULAR = 1e-12;

  /** The lower triangle, by rows. */
  private final double[][] cells;

  Information(int dimension) {
    cells = new double[dimension][];
    Arrays.setAll(cells, row -> new double[row + 1]);
  }

  /** The variance of the estimate of a function with this gradient; infinite if it has none. */
  public double variance(double[] gradient) {
    return factor()
        .map(
            lower -> {
              double[] solved = gradient.clone();
              double sum = 0;
              for (int i = 0; i < solved.length; i++) {
                solved[i] = (solved[i] - dot(lower[i], solved, i)) / lower[i][i];
                sum += solved[i] * solved[i];
              }
              return sum;
            })
        .filter(Double::isFinite)
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Negative infinity if it is singular. */
  public double logDeterminant() {
    return factor()
        .map(
            lower ->
                IntStream.range(0, lower.length).mapToDouble(i -> 2 * Math.log(lower[i][i])).sum())
        .orElse(Double.NEGATIVE_INFINITY);
  }

  int dimension() {
    return cells.length;
  }

  /** The last row, whose end is on the diagonal. */
  double[] lastRow() {
    return cells[cells.length - 1];
  }

  /** Adds the outer product of a score, less any entries beyond this matrix's dimension. */
  void add(double weight, double[] score) {
    for (int i = 0; i < cells.length; i++) {
      for (int j = 0; j <= i; j++) {
        cells[i][j] += weight * score[i] * score[j];
      }
    }
  }

  /** Adds another matrix, less any rows beyond this one's dimension. */
  void add(double weight, Information other) {
    for (int i = 0; i < cells.length; i++) {
      for (int j = 0; j <= i; j++) {
        cells[i][j] += weight * other.cells[i][j];
      }
    }
  }

  void addToDiagonal(int index, double amount) {
    cells[index][index] += amount;
  }

  /** Cholesky's factor. A search meets singular matrices often, so they are no exception. */
  private Optional<double[][]> factor() {
    double[][] lower = new double[cells.length][];
    for (int i = 0; i < cells.length; i++) {
      lower[i] = new double[i + 1];
      for (int j = 0; j < i; j++) {
        lower[i][j] = (cells[i][j] - dot(lower[i], lower[j], j)) / lower[j][j];
      }
      double pivot = cells[i][i] - dot(lower[i], lower[i], i);
      if (!(pivot > SINGULAR * cells[i][i])) {
        return Optional.empty();
      }
      lower[i][i] = Math.sqrt(pivot);
    }
    return Optional.of(lower);
  }

  private static double dot(double[] one, double[] other, int length) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      sum += one[k] * other[k];
    }
    return sum;
  }
}
