package org.hasten.ordered.elicit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hasten.api.Monitor;
import org.hasten.api.Words;
import org.hasten.api.diagnostics.Finding;
import org.hasten.api.display.Table;
import org.hasten.api.display.Table.Cell;
import org.hasten.api.display.Table.Column;
import org.hasten.api.prior.ScalarDensity;
import org.hasten.ordered.OrderedLevels;

/** What elicited priors say, in the terms in which an engineer can disagree with them. */
final class Implications {
  private static final List<Double> BAND = List.of(0.05, 0.5, 0.95);
  private static final List<Column> BAND_COLUMNS =
      List.of(new Column("p05", "5%"), new Column("median", "Median"), new Column("p95", "95%"));
  private static final Column ENVIRONMENT = new Column("environment", "Environment");
  private static final Column JUDGED = new Column("judged", "Judged median");
  private static final Column PARAMETER = new Column("parameter", "Parameter");

  /** A judged median is missed if the hazard that it stands for is off by more than this factor. */
  private static final double NOTICEABLE = 1.25;

  private Implications() {}

  static Finding of(OrderedPrior prior, Monitor monitor) {
    MissionJudgements judged = prior.judged();
    Finding.Builder finding =
        Finding.builder("ordered", "What the ordered prior implies", Finding.Topic.PRIOR)
            .summary(
                "Use it with distribution = \"weibull_rate\" and life = \"ordered_levels(...)\","
                    + " and with times in the unit of mission_time.")
            .figure("c", prior.c())
            .figure("eta", judged.eta());
    for (int e = 0; e < prior.nu().size(); e++) {
      finding.figure("nu_" + (e + 1), prior.nu().get(e));
    }
    finding
        .figure("kappa", prior.kappa())
        .figure("gamma", prior.gamma())
        .figure("median_shape", prior.medianShape());
    int environments = judged.reliabilities().size();
    List<List<Cell>> missions = new ArrayList<>();
    List<List<Cell>> parameters = new ArrayList<>();
    List<String> missed = new ArrayList<>();
    for (int e = 1; e <= environments; e++) {
      monitor.checkCancelled();
      monitor.progress("Working out what the prior implies", (double) e / environments);
      missions.add(mission(prior, e, judged.time(), judged.reliabilities().get(e - 1), missed));
      ScalarDensity scaled = prior.scaledRate(e);
      parameters.add(
          row(p -> scaled.quantile(p) / prior.c(), Cell.of(OrderedLevels.FAMILY + "_" + e)));
    }
    missions.add(
        mission(prior, judged.use(), judged.longerTime(), judged.longerReliability(), missed));
    parameters.add(row(prior.shape()::quantile, Cell.of("shape")));
    finding
        .table(
            table("Mission reliability", missions, ENVIRONMENT, new Column("time", "Time"), JUDGED))
        .table(table("Parameters", parameters, PARAMETER));
    if (!missed.isEmpty()) {
      finding.warning(
          "judgement_missed",
          "The prior's median reliability is far from the judged one in "
              + Words.and(missed)
              + ": the method matches the medians of rate and shape apart, and here their doubt is wide."
              + " Raise eta or lower_reliability.");
    }
    return finding.build();
  }

  static Finding of(List<RangeJudgement> ranges) {
    Finding.Builder finding =
        Finding.builder("ranges", "What the priors from ranges imply", Finding.Topic.PRIOR)
            .summary(
                "Half of the remaining doubt lies beyond each end of a range."
                    + " Values are in the study's own units; none is converted.");
    List<List<Cell>> rows = new ArrayList<>();
    for (RangeJudgement range : ranges) {
      DoubleUnaryOperator quantile = range.prior().quantile();
      rows.add(
          row(
              quantile,
              Cell.of(range.name()),
              Cell.of(range.unit()),
              Cell.of(range.low()),
              Cell.of(range.high()),
              Cell.of(range.sure())));
      if (range.low() > 0 && quantile.applyAsDouble(0.05 * (1 - range.sure())) < 0) {
        finding.warning(
            "prior_below_zero",
            "The prior for "
                + range.name()
                + " reaches below 0. If "
                + range.name()
                + " must be positive, the prior is cut there and no longer fits the range:"
                + " use the family lognormal.");
      }
    }
    return finding
        .table(
            table(
                "Ranges",
                rows,
                PARAMETER,
                new Column("unit", "Unit"),
                new Column("low", "Low"),
                new Column("high", "High"),
                new Column("sure", "Sure")))
        .build();
  }

  /** One row of the table of missions. It adds to {@code missed} if the judgement is not met. */
  private static List<Cell> mission(
      OrderedPrior prior, int environment, double time, double judged, List<String> missed) {
    MissionLaw law = prior.mission(environment);
    double ratio = Math.log(law.reliabilityQuantile(0.5, time)) / Math.log(judged);
    if (!(ratio < NOTICEABLE && ratio > 1 / NOTICEABLE)) {
      missed.add("environment " + environment + " at time " + Words.number(time));
    }
    return row(
        p -> law.reliabilityQuantile(p, time),
        Cell.of(environment),
        Cell.of(time),
        Cell.of(judged));
  }

  private static List<Cell> row(DoubleUnaryOperator quantile, Cell... first) {
    return Stream.concat(
            Stream.of(first), BAND.stream().map(p -> Cell.of(quantile.applyAsDouble(p))))
        .toList();
  }

  private static Table table(String title, List<List<Cell>> rows, Column... first) {
    return new Table(title, Stream.concat(Stream.of(first), BAND_COLUMNS.stream()).toList(), rows);
  }
}
