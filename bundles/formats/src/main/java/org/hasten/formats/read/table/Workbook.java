package org.hasten.formats.read.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.hasten.api.InputException;
import org.hasten.api.Words;
import org.hasten.api.study.Setting;
import org.hasten.formats.read.file.Content;
import org.hasten.formats.read.file.Texts;
import org.jspecify.annotations.Nullable;

/** An xlsx file. Its libraries are loaded only when one is opened. */
final class Workbook {
  private final Content content;
  private final List<String> names = new ArrayList<>();
  private final List<Grid> visibleSheets = new ArrayList<>();

  Workbook(Content content) {
    this.content = content;
    try {
      Archive.checkSizes(content);
      try (ReadableWorkbook book = open()) {
        for (Sheet sheet : book.getSheets().toList()) {
          if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
            visibleSheets.add(new SheetGrid(names.size()));
          }
          names.add(String.valueOf(sheet.getName()));
        }
      }
    } catch (InputException tooLarge) {
      throw tooLarge;
    } catch (IOException | RuntimeException failure) {
      throw damaged();
    }
  }

  List<String> names() {
    return List.copyOf(names);
  }

  List<Grid> visibleSheets() {
    return List.copyOf(visibleSheets);
  }

  /** By its name in any letter case or else by its place, counted from 1. */
  Grid sheet(Setting choice) {
    String typed = choice.isText() ? choice.text() : Long.toString(choice.longValue());
    for (int index = 0; index < names.size(); index++) {
      if (Texts.composed(names.get(index)).strip().equalsIgnoreCase(typed.strip())) {
        return new SheetGrid(index);
      }
    }
    if (choice.isNumber() && choice.longValue() >= 1 && choice.longValue() <= names.size()) {
      return new SheetGrid(choice.intValue() - 1);
    }
    throw choice.refuse(
        content.name() + " has no sheet " + choice.describe() + ".", Words.suggest(typed, names));
  }

  private ReadableWorkbook open() throws IOException {
    ReadingOptions withFormatsAndErrors = new ReadingOptions(true, true);
    Optional<Path> path = content.path();
    if (path.isPresent()) {
      return new ReadableWorkbook(path.get().toFile(), withFormatsAndErrors);
    }
    try (InputStream in = content.open()) {
      return new ReadableWorkbook(in, withFormatsAndErrors);
    }
  }

  private InputException damaged() {
    return content.refuse(
        "This is not an xlsx workbook, or it is damaged.",
        "Open it in a spreadsheet program, and save it again as xlsx or CSV.");
  }

  private final class SheetGrid implements Grid {
    private final int index;

    SheetGrid(int index) {
      this.index = index;
    }

    @Override
    public void scan(Predicate<Row> reader) {
      try (ReadableWorkbook book = open()) {
        SheetCells cells = new SheetCells(book.isDate1904());
        Iterator<org.dhatim.fastexcel.reader.Row> rows = rows(book);
        for (Row row = next(rows, cells); row != null && reader.test(row); ) {
          row = next(rows, cells);
        }
      } catch (IOException failure) {
        throw damaged();
      }
    }

    // The library reports damage by exceptions of many kinds; the reader's own must pass.
    private Iterator<org.dhatim.fastexcel.reader.Row> rows(ReadableWorkbook book)
        throws IOException {
      try {
        return book.getSheet(index).orElseThrow().openStream().iterator();
      } catch (RuntimeException failure) {
        throw damaged();
      }
    }

    private @Nullable Row next(Iterator<org.dhatim.fastexcel.reader.Row> rows, SheetCells cells) {
      try {
        return rows.hasNext() ? cells.convert(rows.next()) : null;
      } catch (RuntimeException failure) {
        throw damaged();
      }
    }

    @Override
    public char separator() {
      return 0;
    }

    @Override
    public String describe() {
      return "sheet " + Texts.quote(names.get(index));
    }
  }
}
