package org.hasten.diagnostics.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.hasten.api.analysis.Detail;
import org.hasten.api.numerics.Streams;
import org.hasten.api.study.LifeData;
import org.hasten.api.study.Study;
import org.hasten.diagnostics.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** On data from the fitted model, no check should warn more often than its stated rate. */
@Tag("full")
class FalseAlarmsTest {
  private static final int FITS = Integer.getInteger("fits", 300);
  private static final double[] VOLTAGES = {20, 30, 45, 60};

  enum Design {
    FOUR_UNITS_A_LEVEL,
    FIXED_END,
    END_AT_THE_FIFTH_FAILURE,
    INSPECTIONS,
    RANDOM_WITHDRAWALS,
    LATE_ENTRY,
    A_STRESS_FOR_EACH_UNIT
  }

  @ParameterizedTest
  @EnumSource
  void theTrueModelIsSeldomDoubted(Design design) {
    Map<String, Integer> alarms = new TreeMap<>();
    for (int fit = 0; fit < FITS; fit++) {
      Study study = Lab.study(data(design, Streams.of(design.name().hashCode(), fit))).build();
      Lab.analyse(
              study,
              Detail.FULL,
              new RelationCheck(),
              new CommonShapeCheck(),
              new PredictiveCheck())
          .findings()
          .forEach(
              finding -> alarms.merge(finding.name(), finding.warnings().size(), Integer::sum));
    }
    System.out.println(design + ", alarms in " + FITS + " fits: " + alarms);
    // A check that keeps its rate fails this once in 10,000 seeds.
    Function<String, Integer> most =
        check ->
            new BinomialDistribution(
                    FITS,
                    check.equals("relation_test") ? RatioTest.RELATION_ALARM : RatioTest.ALARM)
                .inverseCumulativeProbability(0.9999);
    assertThat(alarms)
        .containsKey("relation_test")
        .allSatisfy(
            (check, count) -> assertThat(count).as(check).isLessThanOrEqualTo(most.apply(check)));
  }

  private static LifeData data(Design design, RandomGenerator random) {
    LifeData.Builder data = LifeData.builder();
    for (double level : VOLTAGES) {
      double median = Math.exp(Lab.logMedian(level));
      double[] lives =
          DoubleStream.generate(() -> Lab.life(level, random))
              .limit(design == Design.FOUR_UNITS_A_LEVEL ? 4 : 15)
              .sorted()
              .toArray();
      for (double life : lives) {
        double voltage =
            design == Design.A_STRESS_FOR_EACH_UNIT ? level + 10 * random.nextDouble() : level;
        double entry = design == Design.LATE_ENTRY ? median * random.nextInt(3) / 2 : 0;
        if (life > entry) {
          LifeData.Builder row =
              switch (design) {
                case FOUR_UNITS_A_LEVEL, LATE_ENTRY -> data.failed(life);
                case FIXED_END -> until(600, life, data);
                case END_AT_THE_FIFTH_FAILURE -> until(lives[4], life, data);
                case INSPECTIONS -> inspectedEvery(median / 2, life, data);
                case RANDOM_WITHDRAWALS -> until(2 * median * random.nextExponential(), life, data);
                case A_STRESS_FOR_EACH_UNIT -> data.failed(Lab.life(voltage, random));
              };
          row.entry(entry).number(Lab.VOLTAGE, voltage);
        }
      }
    }
    return data.build();
  }

  private static LifeData.Builder until(double end, double life, LifeData.Builder data) {
    return life <= end ? data.failed(life) : data.censored(end);
  }

  private static LifeData.Builder inspectedEvery(double gap, double life, LifeData.Builder data) {
    double passed = Math.floor(life / gap);
    return passed < 4 ? data.between(passed * gap, (passed + 1) * gap) : data.censored(4 * gap);
  }
}
