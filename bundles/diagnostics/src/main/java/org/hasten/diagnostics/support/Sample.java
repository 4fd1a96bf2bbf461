package org.hasten.diagnostics.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.hasten.api.numerics.Streams;
import org.hasten.api.study.LifeData;
import org.hasten.api.study.Study;

/**
 * The units that a costly check looks at: all of them or, of large data, a random share. Each unit
 * has the same chance whatever became of it, so a test on the sample keeps its error rate.
 */
public final class Sample {
  private static final int MOST_ROWS = 10_000;
  private static final long STREAM = -201;

  /** Up to this count a row's units are drawn one by one, and above it by the normal law. */
  private static final int FEW_UNITS = 10_000;

  private final List<Row> rows = new ArrayList<>();
  private final boolean whole;

  /** A row of the data, and how many of its units were drawn. */
  public record Row(int index, long count) {}

  public Sample(Study study) {
    LifeData data = study.data();
    whole = data.size() <= MOST_ROWS;
    double share = (double) MOST_ROWS / data.size();
    RandomGenerator random = Streams.of(study.fit().seed(), STREAM);
    for (int row = 0; row < data.size(); row++) {
      long count = whole ? data.count(row) : drawn(data.count(row), share, random);
      if (count > 0) {
        rows.add(new Row(row, count));
      }
    }
  }

  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  public boolean whole() {
    return whole;
  }

  /** Empty, or words to follow a result that say that it rests on a sample. */
  public String caveat() {
    return whole
        ? ""
        : ", on a random " + rows.stream().mapToLong(Row::count).sum() + " of the units";
  }

  private static long drawn(long units, double share, RandomGenerator random) {
    if (units > FEW_UNITS) {
      double mean = units * share;
      return Math.max(
          0,
          Math.min(
              units, Math.round(mean + Math.sqrt(mean * (1 - share)) * random.nextGaussian())));
    }
    long kept = 0;
    for (long unit = 0; unit < units; unit++) {
      kept += random.nextDouble() < share ? 1 : 0;
    }
    return kept;
  }
}
