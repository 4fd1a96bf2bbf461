package org.hasten.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.hasten.api.Monitor;
import org.hasten.api.analysis.Detail;
import org.hasten.api.io.Inputs;
import org.hasten.api.planning.Performance;
import org.hasten.api.study.LifeData;
import org.hasten.api.study.Section;
import org.hasten.api.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each way of ending and watching a test records. Lives are exponential with a mean of 1. */
class CensoringTest {
  private static Section design(String keys) {
    return Bench.study(
        """
        model.distribution = "exponential"
        values.intercept = 0
        [design]
        """
            + keys.replace(";", "\n"));
  }

  private static double end(LifeData data) {
    return IntStream.range(0, data.size()).mapToDouble(data::end).max().orElseThrow();
  }

  private static long takenOffAt(LifeData data, double time) {
    return Bench.units(data, row -> !data.failed(row) && data.lower(row) == time);
  }

  /**
   * Every design draws the same lives from one seed, so the complete test shows what the others
   * hide.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void eachRuleStopsTheSameLivesWhereItShould(int replicate) {
    double[] lives = Bench.failures(Bench.draw(design("units = 20"), replicate), row -> true);
    Map<String, Double> ends =
        Map.of(
            "time = 0.7",
            0.7,
            "failures = 10",
            lives[9],
            "total_failures = 10",
            lives[9],
            "time = 0.7; failures = 10",
            Math.min(0.7, lives[9]),
            "time = 0.7; failures = 10; stop = 'last'",
            Math.max(0.7, lives[9]));
    ends.forEach(
        (rule, end) -> {
          LifeData data = Bench.draw(design("units = 20;" + rule), replicate);
          double[] seen = Arrays.stream(lives).filter(life -> life <= end).toArray();
          assertThat(Bench.failures(data, row -> true)).as(rule).isEqualTo(seen);
          assertThat(takenOffAt(data, end)).as(rule).isEqualTo(20 - seen.length);
        });
  }

  /** Each wait for a failure is exponential, with the number still running as its rate. */
  @Test
  void progressiveRemovalsAreAtRandom() {
    Section study = design("units = 12; removals = [4, 0, 3, 1]");
    SummaryStatistics last = new SummaryStatistics();
    for (int replicate = 1; replicate <= 400; replicate++) {
      LifeData data = Bench.draw(study, replicate);
      assertThat(
              Arrays.stream(Bench.failures(data, row -> true))
                  .mapToLong(time -> takenOffAt(data, time)))
          .containsExactly(4L, 0L, 3L, 1L);
      last.addValue(end(data));
    }
    assertEquals(
        1.0 / 12 + 1.0 / 7 + 1.0 / 6 + 1.0 / 2,
        last.getMean(),
        4 * last.getStandardDeviation() / 20);
  }

  @Test
  void withdrawalsTakeSurvivorsAtRandom() {
    LifeData data =
        Bench.draw(
            design(
                "units = 10000; time = 2; withdrawals = [{ time = 0.5, units = 2000 }, { time = 1, fraction = 0.25 }]"));
    long atSecond = Bench.units(data, row -> data.end(row) >= 1);
    long afterSecond = Bench.units(data, row -> data.end(row) > 1);
    double[] late = Bench.failures(data, row -> data.end(row) > 1);

    assertThat(Bench.units(data, row -> true)).isEqualTo(10000);
    assertThat(takenOffAt(data, 0.5)).isEqualTo(2000);
    assertThat(takenOffAt(data, 1)).isEqualTo(Math.round(0.25 * (double) atSecond));
    assertEquals(
        -Math.expm1(-1),
        late.length / (double) afterSecond,
        4 * Math.sqrt(0.25 / (double) afterSecond));
  }

  @Test
  void inspectionsFindTheFailuresOfEachInterval() {
    double[] lives = Bench.failures(Bench.draw(design("units = 200")), row -> true);
    LifeData data = Bench.draw(design("units = 200; time = 0.35; inspect_every = 0.1"));

    assertThat(IntStream.range(0, data.size()).mapToDouble(data::upper))
        .containsExactly(0.1, 0.2, 0.3, 0.35, Double.POSITIVE_INFINITY);
    for (int row = 0; row < data.size(); row++) {
      double from = data.lower(row);
      double to = data.upper(row);
      assertThat(data.count(row))
          .isEqualTo(Arrays.stream(lives).filter(life -> life > from && life <= to).count());
    }
  }

  @Test
  void oneFailureCanEndTheTestAtEveryLevel() {
    LifeData data = Bench.draw(Bench.example("simulate-constant", "design.total_failures=25"));
    double[] failures = Bench.failures(data, row -> true);

    assertThat(failures).hasSize(25);
    assertThat(takenOffAt(data, failures[24])).isEqualTo(75);
  }

  static Stream<String> studies() {
    String common =
        """
        data.file = "drawn.csv"
        stress.x.use = 0
        fit = { methods = ["mle"], intervals = "wald" }
        model.distribution = "weibull"
        model.life = "log_linear(x)"
        values.shape = 2
        values.slope = -1
        design.time = 60
        design.units = 30
        """;
    String plain = common + "values.intercept = 5\n";
    String levels = "design.levels = [{ x = 1 }, { x = 2 }]\n";
    String steps = "profiles.up.steps = [{ hold = 40, x = 1 }, { ramp = 10, x = 2 }]\n";
    return Stream.of(
        plain + levels + "design.entry = 10",
        plain + levels + "design.inspect_every = 10",
        plain + steps + "model.exposure = 'proportional_hazards'",
        plain + steps + "design.levels = [{ profile = 'up' }, { x = 2 }]",
        plain + steps + "model.group = 'batch'\nvalues.group_sd = 0.5\ndesign.groups = 4",
        plain + "model.retest = 'unit'\ndesign.levels = [{ x = 1, retests = [{ x = 2 }] }]",
        common
            + levels
            + "model.modes = 'mode'\nvalues.wear.intercept = 5\nvalues.shock.intercept = 5.3");
  }

  @ParameterizedTest
  @MethodSource("studies")
  void theTableThatIsWrittenIsFittedAsTheReplicateWas(String text) throws IOException {
    Section study = Bench.study(text, "simulate.replicates=1");
    ByteArrayOutputStream table = new ByteArrayOutputStream();
    Bench.WRITER.writeData(Bench.draw(study), table);
    Study read = Bench.READER.study(study, Inputs.given("drawn.csv", table.toByteArray()));
    Performance replicate = Bench.simulate(study).scenarios().get(0).fits().get(0);

    Bench.ENGINE
        .analyse(read, Detail.ESTIMATES, Monitor.NONE)
        .mle()
        .orElseThrow()
        .parameters()
        .forEach(
            (name, found) ->
                assertEquals(
                    replicate.quantity(name).orElseThrow().estimates().mean(),
                    found.estimate(),
                    1e-9,
                    name));
  }
}
