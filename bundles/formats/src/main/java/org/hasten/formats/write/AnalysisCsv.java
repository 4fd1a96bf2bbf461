package org.hasten.formats.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hasten.api.display.Table;
import org.hasten.api.result.Analysis;
import org.hasten.api.study.FitSettings;

/** Every estimate of a fit that can be trusted, one to a row. */
final class AnalysisCsv {
  private record Row(String method, String condition, Quantity quantity) {}

  private AnalysisCsv() {}

  static Table of(Analysis analysis) {
    List<Row> rows = new ArrayList<>();
    for (Answer answer : Answer.of(analysis)) {
      add(rows, answer, "use", answer.use().quantities());
      answer.conditions().forEach((name, outlook) -> add(rows, answer, name, outlook.quantities()));
      add(rows, answer, "", answer.model());
    }
    FitSettings fit = analysis.study().fit();
    return new Records<>(rows)
        .text("method", Row::method)
        .text("condition", Row::condition)
        .text("quantity", row -> row.quantity().kind().name().toLowerCase(Locale.ROOT))
        .text("name", row -> row.quantity().subject())
        .number("at", row -> row.quantity().at())
        .interval(row -> row.quantity().interval())
        .number("level", row -> fit.level())
        .text("sides", row -> fit.sides().name().toLowerCase(Locale.ROOT))
        .table();
  }

  private static void add(List<Row> rows, Answer answer, String condition, List<Quantity> all) {
    all.forEach(quantity -> rows.add(new Row(answer.method(), condition, quantity)));
  }
}
