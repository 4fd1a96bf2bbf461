package org.hasten.api.result;

import java.util.List;

/**
 * The data, counted in units.
 *
 * @param levels each distinct condition; empty if there are more than {@link #MOST_LEVELS}
 */
public record DataSummary(long units, long failures, int levelCount, List<TestLevel> levels) {
  public static final int MOST_LEVELS = 50;

  public DataSummary {
    levels = List.copyOf(levels);
  }
}
