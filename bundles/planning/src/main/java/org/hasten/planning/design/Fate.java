package org.hasten.planning.design;

import java.util.Comparator;

/**
 * That a unit failed in (lower, upper]; upper is infinite if it was taken off test at lower.
 *
 * @param mode the index of the failure mode, or {@link #NO_MODE}
 */
public record Fate(double lower, double upper, int mode) {
  static final int NO_MODE = -1;
  static final Comparator<Fate> IN_TIME =
      Comparator.comparingDouble((Fate fate) -> fate.failed() ? fate.upper : fate.lower)
          .thenComparingDouble(Fate::upper)
          .thenComparingInt(Fate::mode);

  static Fate survived(double time) {
    return new Fate(time, Double.POSITIVE_INFINITY, NO_MODE);
  }

  public boolean failed() {
    return upper < Double.POSITIVE_INFINITY;
  }
}
