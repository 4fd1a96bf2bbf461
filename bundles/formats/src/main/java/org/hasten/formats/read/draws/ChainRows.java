package org.hasten.formats.read.draws;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hasten.api.InputException;
import org.hasten.api.Location;
import org.hasten.api.Words;

/** One chain's draws, as they are read. */
final class ChainRows {
  private final String name;
  private final double[][] values;
  private double[] iterations = new double[16];
  private int size;
  private int divergences;

  ChainRows(String name, int parameters) {
    this.name = name;
    values = new double[parameters][iterations.length];
  }

  /** For messages. */
  String name() {
    return name;
  }

  int size() {
    return size;
  }

  int divergences() {
    return divergences;
  }

  void add(double iteration, double[] draw, boolean divergent) {
    if (size == iterations.length) {
      iterations = Arrays.copyOf(iterations, size + size / 2);
      Arrays.setAll(values, j -> Arrays.copyOf(values[j], iterations.length));
    }
    for (int j = 0; j < draw.length; j++) {
      values[j][size] = draw[j];
    }
    iterations[size++] = iteration;
    divergences += divergent ? 1 : 0;
  }

  /** By parameter, in the order of the iterations: a sorted sheet would hide or invent a trend. */
  double[][] inOrder() {
    int[] order = IntStream.range(0, size).toArray();
    if (IntStream.range(1, size).anyMatch(i -> iterations[i] < iterations[i - 1])) {
      order =
          IntStream.range(0, size)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> iterations[i]))
              .mapToInt(i -> i)
              .toArray();
    }
    for (int i = 1; i < size; i++) {
      if (iterations[order[i]] == iterations[order[i - 1]]) {
        throw new InputException(
            Location.NOWHERE,
            name + " has iteration " + Words.number(iterations[order[i]], 15) + " more than once.",
            "Tell the chains apart in a .chain column, and give each parameter a column of its own.");
      }
    }
    for (int j = 0; j < values.length; j++) {
      double[] read = values[j];
      values[j] = Arrays.stream(order).mapToDouble(i -> read[i]).toArray();
    }
    return values;
  }
}
