package org.hasten.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.hasten.api.study.LifeData;
import org.hasten.api.study.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Kolmogorov-Smirnov tests of simulated lives against distribution functions that are worked out
 * here, from Commons Math's laws and a plain sum over time. The 30 or so tests together reject a
 * sound generator for 3 seeds in 1,000.
 */
class DrawnLivesTest {
  private static final double FALSE_ALARM = 1e-4;
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
  private static final GammaDistribution GAMMA = new GammaDistribution(null, 3, 1);

  /** The scale is exp(5 - x). */
  private static final String MODEL =
      """
      stress.x.use = 0
      model = { distribution = "weibull", life = "log_linear(x)" }
      values = { intercept = 5, slope = -1 }
      design.units = 3000
      """;

  enum Law {
    WEIBULL("shape=2", ratio -> ratio * ratio),
    LOGNORMAL(
        "sigma=0.6", ratio -> -Math.log(NORMAL.cumulativeProbability(-Math.log(ratio) / 0.6))),
    GAMMA_3("shape=3", ratio -> -Math.log1p(-GAMMA.cumulativeProbability(ratio)));

    final String value;

    /** At a time over the scale. */
    @SuppressWarnings("ImmutableEnumChecker")
    final DoubleUnaryOperator cumulativeHazard;

    Law(String value, DoubleUnaryOperator cumulativeHazard) {
      this.value = value;
      this.cumulativeHazard = cumulativeHazard;
    }
  }

  enum Course {
    STEPS(
        "steps = [{ hold = 60, x = 0 }, { hold = 30, x = 1 }, { hold = 10, x = 2 }]",
        t -> t <= 60 ? 0 : t <= 90 ? 1 : 2),
    RAMP("steps = [{ hold = 0, x = -1 }, { ramp = 120, x = 2 }]", t -> Math.min(2, -1 + t / 40)),
    CYCLE(
        "repeat = true, steps = [{ hold = 20, x = 0 }, { ramp = 10, x = 3 }]",
        t -> Math.max(0, 0.3 * (t % 30 - 20)));

    final String profile;

    @SuppressWarnings("ImmutableEnumChecker")
    final DoubleUnaryOperator stress;

    Course(String profile, DoubleUnaryOperator stress) {
      this.profile = profile;
      this.stress = stress;
    }
  }

  static Stream<Object[]> profiles() {
    return Stream.of(Law.values())
        .flatMap(
            law ->
                Stream.of(Course.values())
                    .flatMap(
                        course ->
                            Stream.of(true, false)
                                .map(cumulative -> new Object[] {law, course, cumulative})));
  }

  @ParameterizedTest
  @MethodSource("profiles")
  void livesUnderAProfileFollowTheirRuleAndNotTheOther(Law law, Course course, boolean cumulative) {
    Section study =
        Bench.study(
            MODEL + "profiles.test = { " + course.profile + " }",
            "model.distribution=" + law.name().replace("_3", "").toLowerCase(Locale.ROOT),
            "model.exposure=" + (cumulative ? "cumulative" : "proportional_hazards"),
            "values." + law.value);
    double[] lives = Bench.failures(Bench.draw(study), row -> true);

    assertThat(lives).hasSize(3000);
    assertThat(uniformity(fractionsFailed(lives, law, course, cumulative)))
        .isGreaterThan(FALSE_ALARM);
    assertThat(uniformity(fractionsFailed(lives, law, course, !cumulative)))
        .isLessThan(FALSE_ALARM);
  }

  @Test
  void livesAtEachConstantStressFollowTheirLaw() {
    LifeData data =
        Bench.draw(Bench.study(MODEL + "design.levels = [{ x = 1 }, { x = 3 }]", "values.shape=2"));
    for (double x : new double[] {1, 3}) {
      assertFits(
          Bench.failures(data, row -> data.number("x", row) == x),
          t -> -Math.expm1(-Math.pow(t / Math.exp(5 - x), 2)));
    }
  }

  @Test
  void unitsThatEnterLateHaveSurvivedUntilThen() {
    LifeData data =
        Bench.draw(Bench.study(MODEL, "values.shape=2", "design.x=1", "design.entry=40"));
    assertThat(data.entry(0)).isEqualTo(40);
    assertFits(
        Bench.failures(data, row -> true), t -> -Math.expm1((40 * 40 - t * t) / Math.exp(8)));
  }

  /** Weibull modes of one shape give a Weibull, and each its share of the hazard at every age. */
  @Test
  void competingModesShareTheFailuresByTheirHazards() {
    LifeData data =
        Bench.draw(
            Bench.study(
                """
        model = { distribution = "weibull", modes = "mode" }
        values = { wear.intercept = 0, shock.intercept = 0.5, shape = 2 }
        design.units = 4000
        """));
    double rate = 1 + Math.exp(-1);
    double[] worn = Bench.failures(data, row -> data.label("mode", row).equals("wear"));

    assertFits(worn, t -> -Math.expm1(-rate * t * t));
    assertEquals(1 / rate, worn.length / 4000.0, 4 * Math.sqrt(0.25 / 4000));
  }

  /** The logs of lognormal lives in groups are a one-way layout with random effects. */
  @Test
  void unitsOfAGroupShareItsEffect() {
    LifeData data =
        Bench.draw(
            Bench.study(
                """
        model = { distribution = "lognormal", group = "batch" }
        values = { intercept = 2, sigma = 0.5, group_sd = 0.8 }
        design = { groups = 600, units = 4 }
        """));
    List<double[]> groups =
        IntStream.rangeClosed(1, 600)
            .mapToObj(Integer::toString)
            .map(
                name ->
                    Arrays.stream(
                            Bench.failures(data, row -> data.label("batch", row).equals(name)))
                        .map(Math::log)
                        .toArray())
            .toList();
    ChiSquaredDistribution scatter = new ChiSquaredDistribution(null, 3);

    assertFits(
        groups.stream().mapToDouble(StatUtils::mean).toArray(),
        mean -> NORMAL.cumulativeProbability((mean - 2) / Math.sqrt(0.64 + 0.25 / 4)));
    assertFits(
        groups.stream().mapToDouble(StatUtils::variance).toArray(),
        variance -> scatter.cumulativeProbability(3 * variance / 0.25));
  }

  @Test
  void aRetestStartsFromTheExposureThatTheFirstTestLeft() {
    LifeData data =
        Bench.draw(
            Bench.study(
                MODEL + "design.levels = [{ x = 1, time = 40, retests = [{ x = 2 }] }]",
                "values.shape=2",
                "model.retest=unit"));
    Map<String, Double> exposures = new HashMap<>();
    IntStream.range(0, data.size())
        .filter(row -> data.number("x", row) == 1)
        .forEach(row -> exposures.put(data.label("unit", row), data.end(row) / Math.exp(4)));
    double[] fractions =
        IntStream.range(0, data.size())
            .filter(row -> data.number("x", row) == 2)
            .mapToDouble(
                row -> {
                  double before = exposures.get(data.label("unit", row));
                  return -Math.expm1(
                      before * before - Math.pow(before + data.end(row) / Math.exp(3), 2));
                })
            .toArray();

    assertThat(fractions).hasSize(3000);
    assertThat(uniformity(fractions)).isGreaterThan(FALSE_ALARM);
  }

  /** By the midpoint rule, in slices that end at every change of step. The lives must be rising. */
  private static double[] fractionsFailed(
      double[] lives, Law law, Course course, boolean cumulative) {
    double[] fractions = new double[lives.length];
    double time = 0;
    double exposure = 0;
    double hazard = 0;
    for (int i = 0; i < lives.length; i++) {
      while (time < lives[i]) {
        double next = Math.min(lives[i], Math.floor(4 * time + 1) / 4);
        double scale = Math.exp(5 - course.stress.applyAsDouble((time + next) / 2));
        exposure += (next - time) / scale;
        hazard +=
            law.cumulativeHazard.applyAsDouble(next / scale)
                - law.cumulativeHazard.applyAsDouble(time / scale);
        time = next;
      }
      fractions[i] =
          -Math.expm1(cumulative ? -law.cumulativeHazard.applyAsDouble(exposure) : -hazard);
    }
    return fractions;
  }

  private static void assertFits(double[] sample, DoubleUnaryOperator cdf) {
    assertThat(uniformity(Arrays.stream(sample).map(cdf).toArray())).isGreaterThan(FALSE_ALARM);
  }

  private static double uniformity(double[] fractions) {
    KolmogorovSmirnovTest test = new KolmogorovSmirnovTest();
    double distance =
        test.kolmogorovSmirnovStatistic(new UniformRealDistribution(null, 0, 1), fractions);
    return 1 - test.ksSum(distance * Math.sqrt(fractions.length), 1e-12, 1000);
  }
}
