package org.hasten.formats.read.preview;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hasten.formats.read.table.Heading;
import org.hasten.formats.read.table.Numbers;
import org.hasten.formats.read.table.Quantity;
import org.hasten.formats.read.table.Row;
import org.hasten.formats.read.table.Units;

/** What one column's cells look like. */
final class ColumnValues {
  static final int MOST_LEVELS = 20;

  private final Heading heading;
  private final Set<String> levels = new LinkedHashSet<>();
  private int filled;
  private int numbers;
  private double least = Double.POSITIVE_INFINITY;
  private String unitInCells = "";

  ColumnValues(Heading heading) {
    this.heading = heading;
  }

  void see(Row row) {
    String cell = row.cell(heading.column());
    if (Quantity.isMissing(cell)) {
      return;
    }
    filled++;
    if (levels.size() <= MOST_LEVELS) {
      levels.add(cell);
    }
    double value = Numbers.roughly(cell);
    if (Double.isNaN(value) && !Quantity.unitIn(cell).isEmpty()) {
      unitInCells = Quantity.unitIn(cell);
      value = Numbers.roughly(Quantity.lessUnit(cell));
    }
    if (!Double.isNaN(value)) {
      numbers++;
      least = Math.min(least, value);
    }
  }

  Heading heading() {
    return heading;
  }

  List<String> levels() {
    return levels.stream().limit(MOST_LEVELS).toList();
  }

  boolean isNumeric() {
    return filled > 0 && numbers == filled;
  }

  /** A slip in one cell should be reported, and not turn a stress into a column to ignore. */
  boolean isMostlyNumeric() {
    return numbers > filled / 2;
  }

  boolean varies() {
    return levels.size() > 1;
  }

  /** Whether a few values recur, as a test's conditions do. */
  boolean hasFewLevels() {
    return levels.size() <= MOST_LEVELS && 2 * levels.size() <= filled;
  }

  double least() {
    return least;
  }

  /** That of the header or else of the cells; empty if neither names one. */
  String unit() {
    return Units.symbol(Units.mentionsUnit(heading.unit()) ? heading.unit() : unitInCells);
  }
}
