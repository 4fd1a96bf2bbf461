package org.hasten.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.formats.read.Reading.MODEL;
import static org.hasten.formats.read.Reading.refusal;
import static org.hasten.formats.read.Reading.rows;
import static org.hasten.formats.read.Reading.study;
import static org.hasten.formats.read.Reading.warnings;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.hasten.api.study.Study;
import org.junit.jupiter.api.Test;

/** Tables in xlsx files. */
class WorkbookTest {
  static byte[] workbook(Consumer<Workbook> fill) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "test", "1.0")) {
      fill.accept(book);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return out.toByteArray();
  }

  /** Two rows under a header, with the first time as given. */
  static Worksheet table(Workbook book, String name, int top, double time) {
    Worksheet sheet = book.newWorksheet(name);
    sheet.value(top, 1, "Hours");
    sheet.value(top, 2, "State");
    sheet.value(top + 1, 1, time);
    sheet.value(top + 1, 2, "F");
    sheet.value(top + 3, 1, "2500");
    sheet.value(top + 3, 2, "S");
    return sheet;
  }

  @Test
  void findsTheTableUnderATitleAndAmongOtherSheets() {
    byte[] file =
        workbook(
            book -> {
              book.newWorksheet("Notes").value(0, 0, "Run in oven 2");
              table(book, "Data", 3, 1.234).value(0, 0, "Life test");
              table(book, "Old", 0, 9).setVisibilityState(VisibilityState.HIDDEN);
            });
    Study study = study(MODEL, file);
    assertThat(rows(study)).isEqualTo("1.234 2500+");
    assertThat(study.data().line(1)).isEqualTo(7);
  }

  @Test
  void asksWhichOfTwoSheets() {
    byte[] file =
        workbook(
            book -> {
              table(book, "Lot A", 0, 1);
              table(book, "Lot B", 0, 2);
            });
    assertThat(refusal(() -> study(MODEL, file)))
        .hasMessageContainingAll("Lot A", "Lot B", "sheet = ");
    assertThat(rows(study(MODEL, file, "data.sheet=lot b"))).isEqualTo("2 2500+");
    assertThat(rows(study(MODEL, file, "data.sheet=1"))).isEqualTo("1 2500+");
    assertThat(refusal(() -> study(MODEL, file, "data.sheet=Lot C")))
        .hasMessageContaining("no sheet");
  }

  @Test
  void aDurationIsReadAsItIsShown() {
    byte[] file =
        workbook(book -> table(book, "Data", 0, 1.5).style(1, 1).format("[h]:mm:ss").set());
    assertThat(rows(study(MODEL, file))).isEqualTo("36 2500+");
  }

  @Test
  void aPercentageFollowsTheStudysUnit() {
    byte[] file =
        workbook(
            book -> {
              Worksheet sheet = table(book, "Data", 0, 5);
              sheet.value(0, 3, "RH");
              for (int row : List.of(1, 3)) {
                sheet.value(row, 3, 0.85);
                sheet.style(row, 3).format("0%").set();
              }
            });
    assertThat(rows(study(MODEL, file, "stress.humidity={ unit = \"%\", use = 50 }")))
        .isEqualTo("5@85 2500+@85");
    assertThat(rows(study(MODEL, file, "stress.humidity.use=0.5"))).isEqualTo("5@0.85 2500+@0.85");
  }

  @Test
  void aDateIsNotTakenForItsSerialNumber() {
    byte[] file =
        workbook(
            book -> {
              Worksheet sheet = table(book, "Data", 0, 1);
              sheet.value(1, 1, LocalDate.of(2024, 3, 1));
              sheet.style(1, 1).format("yyyy-mm-dd").set();
            });
    assertThat(refusal(() -> study(MODEL, file))).hasMessageContainingAll("line 2", "2024-03-01");
  }

  @Test
  void aFormulaThatWasNeverCalculatedIsNotAnEmptyCell() {
    byte[] file =
        workbook(
            book -> {
              Worksheet sheet = table(book, "Data", 0, 1);
              sheet.value(0, 3, "Qty");
              sheet.formula(1, 3, "2+3");
            });
    assertThat(refusal(() -> study(MODEL, file))).hasMessageContaining("=2+3");
  }

  @Test
  void aTotalWithNoLabelIsNotAUnit() {
    byte[] file = workbook(book -> table(book, "Data", 0, 1).formula(4, 1, "SUM(B2:B4)"));
    assertThat(rows(study(MODEL, file))).isEqualTo("1 2500+");
    assertThat(warnings(study(MODEL, file))).containsExactly("footer_skipped");
  }

  @Test
  void hiddenRowsAreReadWithAWarning() {
    byte[] file = workbook(book -> table(book, "Data", 0, 1).hideRow(1));
    assertThat(rows(study(MODEL, file))).isEqualTo("1 2500+");
    assertThat(warnings(study(MODEL, file))).containsExactly("hidden_rows");
  }

  @Test
  void otherKindsOfFileAreNamed() {
    assertThat(
            refusal(
                () -> study(MODEL, new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0})))
        .hasMessageContaining("old Excel file");
    byte[] whole = workbook(book -> table(book, "Data", 0, 1));
    assertThat(refusal(() -> study(MODEL, Arrays.copyOf(whole, whole.length / 2))))
        .hasMessageContaining("damaged");
  }
}
