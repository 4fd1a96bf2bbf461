package org.hasten.formats.read.life;

import java.util.List;
import org.hasten.api.InputException;
import org.hasten.api.study.LifeData;
import org.hasten.api.study.Section;
import org.hasten.formats.read.file.Content;
import org.hasten.formats.read.file.Limits;
import org.hasten.formats.read.file.Remarks;
import org.hasten.formats.read.table.ColumnKey;
import org.hasten.formats.read.table.DataTable;
import org.hasten.formats.read.table.TableOptions;
import org.hasten.formats.read.table.Tables;

/** A table of life data, opened as a study's {@code [data]} says. */
public final class LifeTable {
  private static final List<String> KEYS =
      TableOptions.keysAnd("time_unit", "failed", "censored", "filter");

  private final DataTable table;
  private final ColumnKey key;
  private final Needs needs;
  private final Remarks remarks;

  /** The rows, and the unit of their times. */
  public record Reading(LifeData data, String timeUnit) {}

  /** Finds the header, but does not yet judge the columns. */
  public LifeTable(Content content, Section data, Needs needs, Remarks remarks) {
    TableOptions options = new TableOptions(checked(data));
    this.key = new ColumnKey(options, needs.names());
    this.table = Tables.open(content, options, Layout.vocabulary(key, needs), remarks);
    this.needs = needs;
    this.remarks = remarks;
    if (table.roughRows() > Limits.ROWS) {
      throw tooLong(table);
    }
  }

  /** Returns {@code [data]} if all its keys are known. */
  public static Section checked(Section data) {
    return data.allowOnly(KEYS);
  }

  public DataTable table() {
    return table;
  }

  public ColumnKey key() {
    return key;
  }

  /** What the columns hold. */
  public Layout layout() {
    return new Layout(table, key, needs, remarks);
  }

  public Reading read() {
    Layout layout = layout();
    LifeData data =
        table.read(numbers -> new LifeRows(table, key, layout, needs, numbers), remarks);
    return new Reading(data, layout.timeUnit());
  }

  static InputException tooLong(DataTable table) {
    return table.refuse(
        "The table has " + Limits.beyond(Limits.ROWS, "rows") + ".",
        "Merge equal rows with a count column.");
  }
}
