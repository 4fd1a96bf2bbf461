package org.hasten.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.hasten.api.analysis.LifeCurve;
import org.hasten.api.analysis.Model;
import org.hasten.api.study.LifeData;
import org.hasten.api.study.ModelSpec;
import org.hasten.api.study.Profile;
import org.hasten.api.study.Stress;
import org.hasten.api.study.Study;
import org.jspecify.annotations.Nullable;

/** Profiles that must mean the same, in the likelihood and in predictions. */
class ExposurePropertiesTest {
  @Property(tries = 60, seed = "1")
  void aOneStepProfileIsConstantStress(
      @ForAll @IntRange(max = 8) int distribution,
      @ForAll ModelSpec.Exposure rule,
      @ForAll @DoubleRange(min = 1, max = 3) double load) {
    assertArrayEquals(
        figures(distribution, rule, null, load),
        figures(distribution, rule, steps(hold(40, load)), load),
        1e-9);
  }

  @Property(tries = 60, seed = "2")
  void cuttingAHoldChangesNothing(
      @ForAll @IntRange(max = 8) int distribution,
      @ForAll ModelSpec.Exposure rule,
      @ForAll @DoubleRange(min = 1, max = 49) double cut) {
    assertArrayEquals(
        figures(distribution, rule, steps(hold(30, 2), hold(50, 1), hold(9, 3)), 1),
        figures(
            distribution, rule, steps(hold(30, 2), hold(cut, 1), hold(50 - cut, 1), hold(9, 3)), 1),
        1e-7);
  }

  /** The failures fall in the middles of the small steps, whose error is then of second order. */
  @Property(tries = 18, seed = "3")
  void aRampIsTheLimitOfSmallSteps(
      @ForAll @IntRange(max = 8) int distribution,
      @ForAll ModelSpec.Exposure rule,
      @ForAll @DoubleRange(min = 0.5, max = 3) double end) {
    Profile stairs =
        new Profile(
            IntStream.range(0, 1200)
                .mapToObj(i -> hold(0.1, 1 + (end - 1) * (i + 0.5) / 1200))
                .toList(),
            false);
    assertArrayEquals(
        figures(distribution, rule, stairs, 1),
        figures(
            distribution,
            rule,
            steps(hold(0, 1), Profile.Step.rampTo(120, Map.of("load", end))),
            1),
        1e-3);
  }

  @Property(tries = 30, seed = "4")
  void bothRulesAgreeForTheExponential(
      @ForAll @DoubleRange(min = 0.1, max = 30) double length,
      @ForAll @DoubleRange(min = 0.5, max = 3) double peak,
      @ForAll boolean repeat) {
    Profile profile =
        new Profile(
            List.of(hold(length, 1), Profile.Step.rampTo(length, Map.of("load", peak)), hold(1, 2)),
            repeat);
    int exponential = Installed.distributionNames().indexOf("exponential");
    assertArrayEquals(
        figures(exponential, ModelSpec.Exposure.CUMULATIVE, profile, 1),
        figures(exponential, ModelSpec.Exposure.PROPORTIONAL_HAZARDS, profile, 1),
        1e-6);
  }

  @Property(tries = 30, seed = "5")
  void aCycleIsItsStepsWrittenOut(
      @ForAll @IntRange(max = 8) int distribution,
      @ForAll ModelSpec.Exposure rule,
      @ForAll @DoubleRange(min = 2, max = 20) double length) {
    List<Profile.Step> cycle = List.of(hold(length, 1), hold(3, 2));
    Profile written =
        new Profile(Collections.nCopies(40, cycle).stream().flatMap(List::stream).toList(), false);
    assertArrayEquals(
        figures(distribution, rule, written, 1),
        figures(distribution, rule, new Profile(cycle, true), 1),
        1e-7);
  }

  private static Profile.Step hold(double length, double load) {
    return Profile.Step.holdAt(length, Map.of("load", load));
  }

  private static Profile steps(Profile.Step... steps) {
    return new Profile(List.of(steps), false);
  }

  /** The log-likelihood of every kind of row, then ln S and ln B5 under the same stress. */
  private static double[] figures(
      int distribution, ModelSpec.Exposure rule, @Nullable Profile profile, double load) {
    LifeData.Builder data = LifeData.builder();
    data.failed(20.05).number("load", load).failed(85.05).entry(10).number("load", load);
    data.between(0, 25)
        .number("load", load)
        .between(35, 90)
        .number("load", load)
        .censored(110)
        .number("load", load);
    Study study =
        Study.builder(
                data.build(),
                ModelSpec.builder(Installed.distributionNames().get(distribution))
                    .life("inverse_power(load)")
                    .exposure(rule)
                    .build())
            .stresses(List.of(Stress.of("load", "", load)))
            .profiles(profile == null ? Map.of() : Map.of("test", profile))
            .build();
    Model model = Installed.ENGINE.bind(study);
    double[] point = Arrays.copyOf(new double[] {5.5, 1.5, 1.2, 0.4}, model.parameters().size());
    LifeCurve curve = model.lifeOfRow(0).at(point);
    return new double[] {
      model.likelihood().value(point), curve.logSurvival(100), Math.log(curve.quantile(0.05))
    };
  }
}
