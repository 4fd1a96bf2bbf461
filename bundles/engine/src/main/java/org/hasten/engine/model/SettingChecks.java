package org.hasten.engine.model;

import java.util.ArrayList;
import java.util.List;
import org.hasten.api.InputException;
import org.hasten.api.Problem;
import org.hasten.api.Range;
import org.hasten.api.Words;
import org.hasten.api.study.FitSettings;
import org.hasten.api.study.Origin;
import org.hasten.api.study.PredictSettings;
import org.hasten.api.study.Study;

/** Checks the numbers under {@code [fit]} and {@code [predict]}. */
final class SettingChecks {
  private static final int MOST_CHAINS = 64;
  private static final int MOST_ESS = 1_000_000;
  private static final int MOST_ITERATIONS = 10_000_000;
  private static final int MOST_PREDICTIONS = 1000;

  private final Origin origin;
  private final List<Problem> problems = new ArrayList<>();

  private SettingChecks(Origin origin) {
    this.origin = origin;
  }

  static void check(Study study) {
    SettingChecks checks = new SettingChecks(study.origin());
    checks.fit(study.fit());
    checks.predict(study.predict());
    if (!checks.problems.isEmpty()) {
      throw new InputException(checks.problems.stream().limit(20).toList());
    }
  }

  private void fit(FitSettings fit) {
    if (fit.methods().isEmpty()) {
      problems.add(
          new Problem(
              origin.locate("fit.methods"),
              "No method is chosen.",
              "Give \"mle\", \"bayes\" or both."));
    }
    whole("fit.chains", fit.chains(), 1, MOST_CHAINS);
    whole("fit.ess", fit.ess(), 1, MOST_ESS);
    whole("fit.thin", fit.thin(), 1, 10_000);
    fit.warmup().ifPresent(warmup -> whole("fit.warmup", warmup, 0, MOST_ITERATIONS));
    fit.draws().ifPresent(draws -> whole("fit.draws", draws, 10, MOST_ITERATIONS));
    require(
        "fit.level",
        fit.level(),
        fit.level() >= 0.5 && fit.level() < 1,
        "a fraction from 0.5 to below 1, such as 0.95");
    require(
        "fit.prior_width",
        fit.priorWidth(),
        fit.priorWidth() >= 0.01 && fit.priorWidth() <= 100,
        "a factor from 0.01 to 100");
  }

  private void predict(PredictSettings predict) {
    whole("predict.probabilities", predict.probabilities().size(), 0, MOST_PREDICTIONS);
    whole("predict.times", predict.times().size(), 0, MOST_PREDICTIONS);
    whole("predict.conditions", predict.conditions().size(), 0, MOST_PREDICTIONS);
    predict.probabilities().forEach(p -> fraction("predict.probabilities", p));
    predict.times().forEach(time -> time("predict.times", time));
    require(
        "predict.age",
        predict.age(),
        predict.age() >= 0 && Double.isFinite(predict.age()),
        "an age of 0 or more");
    predict
        .fleet()
        .ifPresent(
            fleet -> {
              whole("predict.fleet.units", fleet.units(), 1, Integer.MAX_VALUE - 1);
              time("predict.fleet.warranty", fleet.warranty());
            });
    predict
        .requirement()
        .ifPresent(
            requirement -> {
              fraction("predict.requirement.probability", requirement.probability());
              time("predict.requirement.life", requirement.life());
            });
  }

  private void fraction(String key, double value) {
    require(key, value, Range.UNIT.contains(value), "a fraction between 0 and 1: B10 is 0.1");
  }

  private void time(String key, double value) {
    require(key, value, Range.POSITIVE.contains(value), "a time above 0");
  }

  private void whole(String key, long value, long least, long most) {
    require(key, (double) value, value >= least && value <= most, "from " + least + " to " + most);
  }

  private void require(String key, double value, boolean holds, String wanted) {
    if (!holds) {
      problems.add(
          new Problem(
              origin.locate(key),
              Words.number(value, 12) + " is out of range.",
              "Give " + wanted + "."));
    }
  }
}
