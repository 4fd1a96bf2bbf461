package org.hasten.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import org.hasten.api.InputException;
import org.hasten.api.Warning;
import org.hasten.api.Words;
import org.hasten.api.io.Inputs;
import org.hasten.api.study.LifeData;
import org.hasten.api.study.Study;

/** Reads made-up files as a user's study would, with no disk. */
final class Reading {
  static final StudyFiles READER = new StudyFiles();

  static final String MODEL = "[model]\ndistribution = \"weibull\"\n";

  /** A study of one temperature, timed in hours. */
  static final String THERMAL =
      "[data]\ntime_unit = \"h\"\n[stress]\ntemperature = { unit = \"C\", use = 55 }\n" + MODEL;

  private Reading() {}

  static Study study(String toml, byte[] table, String... overrides) {
    return READER.study(
        READER.parse("s.toml", toml, List.of(overrides)), Inputs.given("t.csv", table));
  }

  /** In the table, a slash between spaces stands for a line end. */
  static Study study(String toml, String table, String... overrides) {
    return study(toml, bytes(table), overrides);
  }

  static byte[] bytes(String table) {
    return table.replace(" / ", "\n").getBytes(StandardCharsets.UTF_8);
  }

  /** The rows of a table with no stress. */
  static String rows(String table, String... overrides) {
    return rows(study(MODEL, table, overrides));
  }

  /** "5 7+ 0..24x3@85": exact, running, and three units failed by 24 at a stress of 85. */
  static String rows(Study study) {
    LifeData data = study.data();
    StringJoiner rows = new StringJoiner(" ");
    for (int i = 0; i < data.size(); i++) {
      StringBuilder row = new StringBuilder(data.entry(i) > 0 ? shown(data.entry(i)) + ":" : "");
      row.append(shown(data.lower(i)));
      row.append(data.exact(i) ? "" : data.failed(i) ? ".." + shown(data.upper(i)) : "+");
      row.append(data.count(i) > 1 ? "x" + data.count(i) : "");
      for (String column : data.numberColumns()) {
        row.append('@').append(shown(data.number(column, i)));
      }
      for (String column : data.labelColumns()) {
        row.append('#').append(data.label(column, i));
      }
      rows.add(row);
    }
    return rows.toString();
  }

  static List<String> warnings(Study study) {
    return study.origin().warnings().stream().map(Warning::code).toList();
  }

  static InputException refusal(Runnable reading) {
    InputException refusal = catchThrowableOfType(InputException.class, reading::run);
    assertThat(refusal).as("a refusal").isNotNull();
    assertThat(refusal.problems()).allSatisfy(problem -> assertThat(problem.remedy()).isNotBlank());
    return refusal;
  }

  /** The overrides that a test's row gives, set apart by semicolons. */
  static String[] overrides(String cell) {
    return cell == null ? new String[0] : cell.split("; ", -1);
  }

  private static String shown(double value) {
    return Words.number(value, 15);
  }
}
