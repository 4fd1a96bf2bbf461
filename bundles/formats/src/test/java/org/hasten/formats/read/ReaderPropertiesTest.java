package org.hasten.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.hasten.formats.read.Reading.MODEL;
import static org.hasten.formats.read.Reading.READER;
import static org.hasten.formats.read.Reading.THERMAL;
import static org.hasten.formats.read.Reading.bytes;
import static org.hasten.formats.read.Reading.rows;
import static org.hasten.formats.read.Reading.study;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.hasten.api.InputException;
import org.hasten.api.Problem;
import org.hasten.api.Words;
import org.hasten.api.io.Inputs;

/** Random tables are read exactly, and damaged input gives a result or a proper message. */
class ReaderPropertiesTest {
  private static final List<String> FORMS = TableFormsTest.forms().toList();
  private static final List<String> SPLINTERS =
      List.of(
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "\r",
          "\"",
          "'",
          "[",
          "]",
          "{",
          "}",
          "(",
          ")",
          "=",
          ".",
          "-",
          "+",
          "<",
          ">",
          "#",
          "*",
          "\\",
          "%",
          ":",
          "0",
          "1e308",
          "e-400",
          "99999999999999999999",
          "nan",
          "inf",
          "\u0000",
          "\uFEFF",
          "°",
          "😀",
          "time",
          "lower",
          "entry",
          "count");

  @Property(tries = 300, seed = "1")
  void aTableIsReadBackHoweverItIsSaved(@ForAll long seed) {
    Random random = new Random(seed);
    String separator = pick(List.of(",", ";", "\t", "|", "   "), random);
    boolean comma = random.nextBoolean();
    boolean grouped = random.nextBoolean();
    List<String> lines = new ArrayList<>(List.of("Life test", "").subList(0, random.nextInt(3)));
    lines.add(
        String.join(
            separator,
            pick(List.of("time", "HOURS", "Time (h)"), random),
            "Status",
            pick(List.of("temperature", "Temp (°C)"), random)));
    StringJoiner expected = new StringJoiner(" ");
    for (int row = random.nextInt(30); row >= 0; row--) {
      // The last row's two decimals settle the mark.
      int decimals = row == 0 ? 2 : random.nextInt(5);
      BigDecimal time =
          BigDecimal.valueOf(1 + random.nextInt(1 << (1 + random.nextInt(28))), decimals);
      String cell =
          String.format(
              comma ? Locale.GERMANY : Locale.US, (grouped ? "%,." : "%.") + decimals + "f", time);
      boolean failed = random.nextBoolean();
      int level = random.nextInt(300) - 50;
      lines.add(
          String.join(
              separator,
              cell.contains(separator) ? '"' + cell + '"' : cell,
              failed ? "F" : "S",
              Integer.toString(level)));
      expected.add(Words.number(time.doubleValue(), 15) + (failed ? "@" : "+@") + level);
    }
    byte[] file =
        String.join(pick(List.of("\n", "\r\n", "\r"), random), lines)
            .getBytes(
                Charset.forName(
                    pick(List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252"), random)));
    // Between commas, "1.234" beside "12,5" is asked about rather than guessed.
    String[] settled =
        comma && separator.equals(",") ? new String[] {"data.decimal=,"} : new String[0];
    assertThat(rows(study(THERMAL, file, settled))).isEqualTo(expected.toString());
  }

  @Property(tries = 300, seed = "2")
  void anyDoubleIsReadExactly(@ForAll long bits) {
    Random random = new Random(bits);
    double time = random.nextDouble() * Math.pow(10, random.nextInt(40) - 20);
    String text =
        random.nextBoolean() ? Double.toString(time) : String.format(Locale.ROOT, "%.7f", time + 1);
    assertThat(study(MODEL, "time / " + text).data().upper(0)).isEqualTo(Double.parseDouble(text));
  }

  @Property(tries = 400, seed = "3")
  void aDamagedTableGivesAResultOrAMessage(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] table = damaged(bytes(pick(FORMS, random)), random);
    endsWell(() -> study(THERMAL, table));
    endsWell(() -> new DrawsFiles().read(List.of("d"), Inputs.given("d", table)));
    endsWell(() -> study(THERMAL, table, "profiles.oven.file=t.csv", "profiles.oven.between=ramp"));
    endsWell(
        () -> {
          String starter = TablePreviewsTest.preview(table).starterStudy();
          assertThatCode(() -> READER.parse("s.toml", starter, List.of()))
              .doesNotThrowAnyException();
        });
  }

  @Property(tries = 500, seed = "4")
  void aDamagedStudyGivesAResultOrAMessage(@ForAll long seed) {
    Random random = new Random(seed);
    Inputs file =
        Inputs.given(
            "s.toml", damaged(StudyFilesTest.WHOLE.getBytes(StandardCharsets.UTF_8), random));
    endsWell(
        () ->
            READER.study(
                READER.settings("s.toml", List.of(), file),
                Inputs.given("t.csv", bytes(StudyFilesTest.TABLE))));
    String override =
        pick(
            List.of(
                "data.filter=time < 7 and temp != 'a'",
                "fit.start.a=1",
                "data.columns={ time = 1 }",
                "data.encoding=utf-8",
                "data.failed=[1]"),
            random);
    endsWell(
        () ->
            study(
                THERMAL,
                FORMS.get(0),
                new String(damaged(bytes(override), random), StandardCharsets.UTF_8)));
  }

  @Property(tries = 200, seed = "5")
  void aDamagedWorkbookGivesAResultOrAMessage(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] whole =
        WorkbookTest.workbook(
            book -> WorkbookTest.table(book, "Data", 0, 1.5).style(1, 1).format("[h]:mm").set());
    ByteArrayOutputStream repacked = new ByteArrayOutputStream();
    try (ZipFile in = ZipFile.builder().setByteArray(whole).get();
        ZipOutputStream out = new ZipOutputStream(repacked)) {
      for (ZipArchiveEntry part : Collections.list(in.getEntries())) {
        byte[] content = in.getInputStream(part).readAllBytes();
        out.putNextEntry(new ZipEntry(part.getName()));
        out.write(random.nextInt(6) == 0 ? damaged(content, random) : content);
      }
    }
    endsWell(() -> study(MODEL, repacked.toByteArray()));
    endsWell(() -> study(MODEL, damaged(whole, random)));
  }

  @Property(tries = 200, seed = "6")
  void randomBytesGiveAResultOrAMessage(@ForAll byte[] file) {
    endsWell(() -> study(MODEL, file));
    endsWell(() -> READER.settings("s.toml", List.of(), Inputs.given("s.toml", file)));
  }

  private static void endsWell(Runnable reading) {
    try {
      reading.run();
    } catch (InputException refusal) {
      assertThat(refusal.problems()).isNotEmpty();
      for (Problem problem : refusal.problems()) {
        assertThat(problem.message()).endsWith(".").doesNotContain("Exception", "java.");
        assertThat(problem.remedy()).isNotBlank();
      }
    }
  }

  private static byte[] damaged(byte[] whole, Random random) {
    byte[] bytes = whole;
    for (int blows = 1 + random.nextInt(3); blows > 0 && bytes.length > 0; blows--) {
      int from = random.nextInt(bytes.length);
      int to =
          random.nextInt(12) == 0 ? bytes.length : Math.min(bytes.length, from + random.nextInt(4));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(bytes, 0, from);
      switch (random.nextInt(4)) {
        case 0 -> out.write(random.nextInt(256));
        case 1 -> out.write(bytes, from / 2, Math.min(20, bytes.length - from / 2));
        default -> out.writeBytes(bytes(pick(SPLINTERS, random)));
      }
      out.write(bytes, to, bytes.length - to);
      bytes = out.toByteArray();
    }
    return bytes;
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
