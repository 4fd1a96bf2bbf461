package org.hasten.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.hasten.api.Words;

/** Prints measurements, and takes their medians. */
final class Figures {
  private Figures() {}

  static void print(String label, double value, String unit) {
    System.out.println(
        String.format(Locale.ROOT, "  %-44s %10s %s", label, Words.number(value, 3), unit)
            .stripTrailing());
  }

  static <T> double median(List<T> runs, ToDoubleFunction<T> figure) {
    return runs.stream().mapToDouble(figure).sorted().toArray()[runs.size() / 2];
  }
}
