package org.hasten.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.engine.Studies.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hasten.api.Monitor;
import org.hasten.api.Parameter;
import org.hasten.api.PluginException;
import org.hasten.api.analysis.Detail;
import org.hasten.api.model.LifeDistribution;
import org.hasten.api.result.Analysis;
import org.hasten.api.result.Estimate;
import org.hasten.api.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A third party's distribution: the least that works, and the ways in which it can go wrong. */
class FaultyPluginTest {
  /** The Weibull, with a trap that sees each shape and may spoil the result. */
  private record Bare(DoubleUnaryOperator trap) implements LifeDistribution {
    @Override
    public String name() {
      return "weibull";
    }

    @Override
    public String description() {
      return "A Weibull with no derivatives";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.positive("shape", "the slope"));
    }

    @Override
    public double logDensity(double z, double[] shape) {
      return Math.log(shape[0]) + shape[0] * z + logSurvival(z, shape);
    }

    @Override
    public double logSurvival(double z, double[] shape) {
      return trap.applyAsDouble(shape[0]) - Math.exp(shape[0] * z);
    }
  }

  private static Analysis fitWith(DoubleUnaryOperator trap, Study study) {
    return Installed.with(List.of(new Bare(trap))).analyse(study, Detail.FULL, Monitor.NONE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"device", "teng-led", "wang-cable"})
  void twoFunctionsAreEnough(String name) {
    Estimate expected = mle(example(name)).forecast().use().quantiles().get(0).value();
    Estimate found =
        fitWith(shape -> 0, example(name, MLE_ONLY))
            .mle()
            .orElseThrow()
            .forecast()
            .use()
            .quantiles()
            .get(0)
            .value();
    assertEquals(1, found.estimate() / expected.estimate(), 1e-4);
    assertEquals(1, found.lower() / expected.lower(), 1e-3);
  }

  /** Laplace's law of ln life, whose density has a corner. */
  private static final class Cornered implements LifeDistribution {
    @Override
    public String name() {
      return "weibull";
    }

    @Override
    public String description() {
      return "Log-Laplace";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.positive("shape", "the slope of both tails"));
    }

    @Override
    public double logDensity(double z, double[] shape) {
      return Math.log(shape[0] / 2) - shape[0] * Math.abs(z);
    }

    @Override
    public double logSurvival(double z, double[] shape) {
      return z > 0 ? -Math.log(2) - shape[0] * z : Math.log1p(-Math.exp(shape[0] * z) / 2);
    }
  }

  /** The median of n such logs has the standard error 1 / (shape sqrt n). */
  @Test
  void aCornerDoesNotPassForPrecision() {
    int units = 41;
    String table =
        IntStream.range(0, units)
            .mapToDouble(i -> (i + 0.5) / units)
            .mapToObj(p -> (p < 0.5 ? 2 * p : 0.5 / (1 - p)) + "\n")
            .collect(Collectors.joining("", "time\n", ""));
    Analysis analysis =
        Installed.with(List.of(new Cornered()))
            .analyse(
                of("model.distribution = 'weibull'", table, MLE_ONLY, "fit.intervals=wald"),
                Detail.FULL,
                Monitor.NONE);
    assertThat(codes(analysis)).contains("likelihood_not_smooth");
    assertThat(analysis.mle().orElseThrow().parameters().get("intercept").se() * Math.sqrt(units))
        .isBetween(0.7, 1.4);
  }

  @Test
  void nanAtSomePointsIsACountedRejection() {
    Analysis analysis =
        fitWith(shape -> shape > 9 ? Double.NaN : 0, example("device", "fit.methods=['bayes']"));
    assertThat(codes(analysis)).contains("nan_rejections");
    assertThat(analysis.bayes().orElseThrow().parameters().get("shape").upper()).isLessThan(9);
  }

  @Test
  void nanEverywhereIsBlamedOnThePlugin() {
    assertThat(
            assertThrows(
                    PluginException.class, () -> fitWith(shape -> Double.NaN, example("device")))
                .getMessage())
        .contains("\"weibull\"", "NaN");
  }

  @Test
  void whatAPluginThrowsNamesIt() {
    DoubleUnaryOperator trap =
        shape -> {
          throw new IllegalStateException("out of order");
        };
    assertThat(
            assertThrows(PluginException.class, () -> fitWith(trap, example("device")))
                .getMessage())
        .contains("\"weibull\"", "out of order");
  }

  @Test
  void aRunCanBeCancelledWhileItSamples() {
    AtomicBoolean sampling = new AtomicBoolean();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(String stage, double fraction) {
            sampling.compareAndSet(false, stage.equals("sampling"));
          }

          @Override
          public boolean cancelled() {
            return sampling.get();
          }
        };
    assertThrows(
        CancellationException.class,
        () -> Installed.ENGINE.analyse(example("device", "fit.ess=500000"), Detail.FULL, monitor));
  }
}
