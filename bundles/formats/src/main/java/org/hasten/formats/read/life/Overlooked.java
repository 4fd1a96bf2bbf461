package org.hasten.formats.read.life;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.formats.read.file.Remarks;
import org.hasten.formats.read.file.Texts;
import org.hasten.formats.read.table.ColumnKey;
import org.hasten.formats.read.table.DataTable;
import org.hasten.formats.read.table.Heading;
import org.hasten.formats.read.table.Row;

/**
 * Watches the ignored columns for a status or a count under an unknown header. Without it, such a
 * table would be read as one failure to a row.
 */
final class Overlooked {
  private static final int MOST_COLUMNS = 50;
  private static final int MOST_VALUES = 12;
  private static final Pattern STATUS_WORD =
      Pattern.compile("censor|suspen|surviv|status|failures|failed|^fails$|^events$|^passed$");
  private static final Pattern COUNT_WORD =
      Pattern.compile(
          "n|num|number|weights?|wts?|units|items|samples|samplesize|failures|.*(qty|quantity)|(number|num|no|n)(of.*|failed|failures)");

  private final DataTable table;
  private final ColumnKey key;
  private final boolean statusWanted;
  private final boolean countWanted;
  private final List<Heading> watched = new ArrayList<>();
  private final List<Set<String>> values = new ArrayList<>();
  private final Collection<Heading> labels;
  private int rows;

  Overlooked(DataTable table, ColumnKey key, Layout layout) {
    this.table = table;
    this.key = key;
    boolean boundsSuffice = layout.of(Part.TIME).isEmpty() && !layout.upperIsEnd();
    statusWanted = layout.of(Part.STATUS).isEmpty() && !key.settles("status") && !boundsSuffice;
    countWanted = layout.of(Part.COUNT).isEmpty() && !key.settles("count");
    labels = layout.labels().values();
    Stream.concat(labels.stream(), layout.unused().stream())
        .filter(heading -> statusWanted || (countWanted && isCountWord(heading)))
        .limit(MOST_COLUMNS)
        .forEach(watched::add);
    watched.forEach(heading -> values.add(new LinkedHashSet<>()));
  }

  void see(Row row) {
    rows++;
    for (int i = 0; i < watched.size(); i++) {
      String cell = row.cell(watched.get(i).column());
      Set<String> seen = values.get(i);
      if (seen.size() < MOST_VALUES || (seen.size() == MOST_VALUES && saysRunning(cell))) {
        seen.add(cell);
      }
    }
  }

  /** Asks where a column must be the status, and warns where it may be that or the count. */
  void check(boolean anyCensored, Remarks remarks) {
    for (int i = 0; i < watched.size(); i++) {
      Heading heading = watched.get(i);
      List<String> seen = values.get(i).stream().filter(cell -> !cell.isEmpty()).toList();
      if (statusWanted && !anyCensored && !seen.isEmpty()) {
        checkStatus(heading, seen, remarks);
      }
      if (countWanted && isCountWord(heading) && couldBeCounts(seen)) {
        remarks.warn(
            "column_ignored",
            "The column " + Texts.quote(heading.label()) + " was ignored, and each row is one unit. "
                + choice("count", heading));
      }
    }
  }

  private void checkStatus(Heading heading, List<String> seen, Remarks remarks) {
    boolean ignored = !labels.contains(heading);
    boolean words =
        seen.stream().allMatch(cell -> Status.ofWord(cell).isPresent())
            && seen.stream().anyMatch(cell -> Status.ofWord(cell).filter(s -> s != Status.FAILED).isPresent());
    boolean named = STATUS_WORD.matcher(heading.key()).find();
    boolean coded =
        seen.size() <= 2
            && (seen.stream().allMatch(StatusCodes::isBinary)
                || seen.stream().anyMatch(cell -> cell.equals("+") || cell.equalsIgnoreCase("x")));
    if (seen.stream().anyMatch(Overlooked::saysRunning) || (ignored && (named || words))) {
      throw table.refuse(
          heading,
          "There is no status column, so every unit would count as failed; but "
              + Texts.quote(heading.label()) + " looks like one.",
          choice("status", heading));
    }
    if (ignored && coded && !seen.equals(List.of("1"))) {
      remarks.warn(
          "column_ignored",
          "The column " + Texts.quote(heading.label()) + " was ignored, and every unit counts as failed. "
              + choice("status", heading));
    }
  }

  private String choice(String part, Heading heading) {
    return "If it is the " + part + ", add " + key.example(part, heading.text()) + "; if not, give " + part + " = \"\" there.";
  }

  /** Whole numbers, but neither all 1 nor the rows' serial numbers. */
  private boolean couldBeCounts(List<String> seen) {
    boolean serial =
        seen.size() >= Math.min(rows, MOST_VALUES)
            && IntStream.range(0, seen.size()).allMatch(i -> seen.get(i).equals(Integer.toString(i + 1)));
    return !serial && !seen.isEmpty() && !seen.equals(List.of("1")) && seen.stream().allMatch(cell -> cell.matches("\\d+(\\.0+)?"));
  }

  private static boolean isCountWord(Heading heading) {
    return COUNT_WORD.matcher(heading.key()).matches();
  }

  private static boolean saysRunning(String cell) {
    return cell.regionMatches(true, 0, "censor", 0, 6)
        || cell.regionMatches(true, 0, "suspen", 0, 6)
        || cell.regionMatches(true, 0, "surviv", 0, 6);
  }
}
