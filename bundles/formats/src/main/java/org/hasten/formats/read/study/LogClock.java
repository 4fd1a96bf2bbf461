package org.hasten.formats.read.study;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hasten.formats.read.file.Texts;
import org.hasten.formats.read.table.BadCell;
import org.hasten.formats.read.table.Numbers;
import org.hasten.formats.read.table.Quantity;
import org.hasten.formats.read.table.Row;
import org.hasten.formats.read.table.Units;
import org.jspecify.annotations.Nullable;

/** Reads the times of a profile's table in the study's unit. Dates count from the first. */
final class LogClock {
  private static final String CLOCK = "[ T]+(?<h>\\d\\d?):(?<m>\\d\\d)(?::(?<s>\\d\\d)(?<f>[.,]\\d{1,9})?)? ?(?<z>Z|[-+]\\d\\d:?\\d\\d)?";
  private static final Pattern YEAR_FIRST = Pattern.compile("(?<y>\\d{4})[-/](?<M>\\d\\d?)[-/](?<d>\\d\\d?)(?:" + CLOCK + ")?");
  private static final Pattern DAY_FIRST = Pattern.compile("(?<d>\\d\\d?)\\.(?<M>\\d\\d?)\\.(?<y>\\d{4})(?:" + CLOCK + ")?");

  private final Numbers numbers;
  private final String tableUnit;
  private final String studyUnit;
  private @Nullable BigDecimal firstSecond;
  private boolean sawNumber;

  /** The units are the same, or both of clock time. */
  LogClock(Numbers numbers, String tableUnit, String studyUnit) {
    this.numbers = numbers;
    this.tableUnit = tableUnit;
    this.studyUnit = studyUnit;
  }

  boolean sawDates() {
    return firstSecond != null;
  }

  /** A length of time, 0 or more. */
  double length(Row row, int column) {
    double value = Quantity.ofTime(column, tableUnit).read(row.cell(column), row, numbers);
    if (!Units.agree(tableUnit, studyUnit)) {
      value = value * Units.seconds(tableUnit) / Units.seconds(studyUnit);
    }
    if (!Double.isFinite(value)) {
      throw numbers.notANumber(row, column, "Give the time as a number, or a reading's date like 2024-03-01 14:30:00.");
    }
    if (value < 0) {
      throw new BadCell(column, Texts.quote(row.cell(column)) + " is negative.", "Give 0 or more.");
    }
    return value;
  }

  /** The time since the test began. */
  double instant(Row row, int column) {
    String cell = row.cell(column);
    Matcher date = (cell.indexOf('.') > 0 && cell.indexOf('.') < 3 ? DAY_FIRST : YEAR_FIRST).matcher(cell);
    boolean dated = date.matches();
    double time = dated ? sinceFirst(date, column) : length(row, column);
    sawNumber |= !dated;
    if (sawNumber && sawDates()) {
      throw BadCell.ofColumn(column, "At " + Texts.quote(cell) + " the column mixes dates with numbers.", "Use one kind throughout.");
    }
    return time;
  }

  private double sinceFirst(Matcher date, int column) {
    if (Double.isNaN(Units.seconds(studyUnit))) {
      throw BadCell.ofColumn(
          column,
          "The date " + Texts.quote(date.group()) + " cannot be turned into the study's time unit.",
          "Set data.time_unit to s, min, h, d or wk.");
    }
    try {
      LocalDateTime local =
          LocalDateTime.of(part(date, "y"), part(date, "M"), part(date, "d"), part(date, "h"), part(date, "m"), part(date, "s"));
      ZoneOffset zone = ZoneOffset.of(Objects.requireNonNullElse(date.group("z"), "Z"));
      String fraction = Objects.requireNonNullElse(date.group("f"), "0").replace(',', '.');
      BigDecimal second = BigDecimal.valueOf(local.toEpochSecond(zone)).add(new BigDecimal(fraction));
      firstSecond = firstSecond == null ? second : firstSecond;
      return second.subtract(firstSecond).doubleValue() / Units.seconds(studyUnit);
    } catch (DateTimeException impossible) {
      throw new BadCell(column, Texts.quote(date.group()) + " is not a date.", "Write it like 2024-03-01 14:30:00.");
    }
  }

  private static int part(Matcher date, String name) {
    return Integer.parseInt(Objects.requireNonNullElse(date.group(name), "0"));
  }
}
