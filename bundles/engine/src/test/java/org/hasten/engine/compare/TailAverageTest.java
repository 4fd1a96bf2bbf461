package org.hasten.engine.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.hasten.api.comparison.Outlook;
import org.hasten.api.study.FitSettings;
import org.junit.jupiter.api.Test;

class TailAverageTest {
  private static final FitSettings TWO_SIDED = FitSettings.builder().build();
  private static final double Z = 1.959963984540054;

  @Test
  void oneModelKeepsItsOwnSkewedLimits() {
    Outlook.Interval average =
        TailAverage.of(
            List.of(new Outlook.Interval(0.99, 0.9, 0.995)),
            new double[] {1},
            Scale.RELIABILITY,
            TWO_SIDED);
    assertThat(new double[] {average.estimate(), average.lower(), average.upper()})
        .containsExactly(new double[] {0.99, 0.9, 0.995}, within(1e-8));
  }

  @Test
  void theLimitsCutOffTheWeightedTailAreas() {
    Outlook.Interval average =
        TailAverage.of(
            List.of(lognormal(5, 0.2), lognormal(6, 0.5)),
            new double[] {0.7, 0.3},
            Scale.LIFE,
            TWO_SIDED);
    DoubleUnaryOperator area =
        life ->
            0.7 * new NormalDistribution(5, 0.2).cumulativeProbability(Math.log(life))
                + 0.3 * new NormalDistribution(6, 0.5).cumulativeProbability(Math.log(life));
    assertThat(
            DoubleStream.of(average.lower(), average.estimate(), average.upper())
                .map(area)
                .toArray())
        .containsExactly(new double[] {0.025, 0.5, 0.975}, within(1e-8));
  }

  @Test
  void aLikelyModelWithNoUpperLimitLeavesTheAverageWithNone() {
    Outlook.Interval open = new Outlook.Interval(200, 100, Double.POSITIVE_INFINITY);
    Outlook.Interval average =
        TailAverage.of(
            List.of(lognormal(5, 0.2), open), new double[] {0.6, 0.4}, Scale.LIFE, TWO_SIDED);
    assertThat(average.upper()).isInfinite();
    assertThat(average.lower()).isBetween(95.0, 105.0);
  }

  private static Outlook.Interval lognormal(double mean, double sd) {
    return new Outlook.Interval(Math.exp(mean), Math.exp(mean - Z * sd), Math.exp(mean + Z * sd));
  }
}
