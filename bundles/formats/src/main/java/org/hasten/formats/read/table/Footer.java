package org.hasten.formats.read.table;

import java.util.Set;
import java.util.regex.Pattern;
import org.hasten.formats.read.file.Texts;

/** The totals and notes that people put under a table. */
public final class Footer {
  /** A spreadsheet's summary of one column, whose letters are the group. */
  static final Pattern FORMULA =
      Pattern.compile(
          "=(?:SUM|SUBTOTAL|AVERAGE|MEDIAN|MIN|MAX|COUNTA?|STDEV[.A-Z]*)"
              + "\\((?:\\d+,)?\\$?([A-Z]{1,3})\\$?\\d+:\\$?\\1\\$?\\d+\\)");

  private static final Set<String> SUMMARIES =
      Set.of(
          "total",
          "totals",
          "subtotal",
          "grandtotal",
          "sum",
          "mean",
          "average",
          "avg",
          "median",
          "min",
          "minimum",
          "max",
          "maximum",
          "stdev",
          "stddev",
          "standarddeviation",
          "mttf",
          "mtbf");
  private static final int SHORTEST_SUMMARY = 3;

  private Footer() {}

  /** Whether the row begins with a word such as "Total", outside the given columns of labels. */
  public static boolean isSummary(Row row, Set<Integer> labelColumns) {
    int column = firstFilled(row);
    String cell = row.cell(column);
    return cell.length() >= SHORTEST_SUMMARY
        && Character.isLetter(cell.charAt(0))
        && !Character.isDigit(cell.charAt(cell.length() - 1))
        && !labelColumns.contains(column)
        && SUMMARIES.contains(Texts.key(cell));
  }

  public static String firstCell(Row row) {
    return row.cell(firstFilled(row));
  }

  /** Whether a row that is no datum is a summary or a lone remark, rather than a slip. */
  static boolean couldHold(Row row, int columns) {
    String first = firstCell(row);
    boolean remark =
        columns > 1
            && firstFilled(row) == row.width() - 1
            && first.contains(" ")
            && !Numbers.startsLikeNumber(first)
            && first.split("[,;\t|]", -1).length < columns;
    boolean formula = row.cells().stream().anyMatch(cell -> FORMULA.matcher(cell).matches());
    return row.fault().isEmpty() && (remark || formula || isSummary(row, Set.of()));
  }

  private static int firstFilled(Row row) {
    int column = 0;
    while (column < row.cells().size() && row.cell(column).isEmpty()) {
      column++;
    }
    return column;
  }
}
