package org.hasten.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.engine.Studies.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.hasten.api.InputException;
import org.hasten.api.Monitor;
import org.hasten.api.analysis.Model;
import org.hasten.api.numerics.Streams;
import org.hasten.api.prior.ScalarDensity;
import org.hasten.api.result.Analysis;
import org.hasten.api.sampling.Space;
import org.hasten.api.sampling.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Priors are normalised densities of what they are written on. */
class PriorsTest {
  private static final String TABLE =
      "time,heat\n900,90\n700,90\n1200,90\n200,120\n150,120\n260,120\n";
  private static final String STUDY =
      "stress.heat = {unit = 'C', use = 40}\nmodel = {distribution = 'weibull', life = 'arrhenius(heat)'}\n";

  private static Target target(Model model) {
    return model.posterior(Monitor.NONE).orElseThrow();
  }

  @Test
  void aPriorThatReachesOutsideTheRangeIsCutAndNormalised() {
    ScalarDensity cut =
        target(Installed.ENGINE.bind(of(STUDY + "priors.shape = 'normal(1, 2)'", TABLE)))
            .prior(2)
            .orElseThrow();
    NormalDistribution whole = new NormalDistribution(1, 2);
    assertEquals(
        whole.logDensity(3) - Math.log(1 - whole.cumulativeProbability(0)),
        cut.logDensity(3),
        1e-12);
    assertEquals(0.3, cut.cdf(cut.quantile(0.3)), 1e-10);
  }

  @Test
  void aWiderPriorKeepsItsMedian() {
    ScalarDensity wide =
        target(
                Installed.ENGINE.bind(
                    of(
                        STUDY
                            + "priors.activation_energy = 'normal(0.7, 0.1)'\nfit.prior_width = 3",
                        TABLE)))
            .prior(1)
            .orElseThrow();
    assertEquals(new NormalDistribution(0.7, 0.3).logDensity(1.1), wide.logDensity(1.1), 1e-9);
  }

  /**
   * The change from B10 to the intercept has the Jacobian B10, which turns a lognormal into a
   * normal.
   */
  @Test
  void aPriorOnABLifeIsADensityOfThatLife() {
    Model model =
        Installed.ENGINE.bind(
            of(
                STUDY
                    + "priors = {b10 = 'lognormal(10, 0.5)', activation_energy = 'normal(0.7, 0.1)', shape = 'uniform(1, 5)'}",
                TABLE));
    double[] point = {-14, 0.68, 2};
    double logLife = Math.log(model.life(model.use()).at(point).quantile(0.1));
    assertEquals(
        new NormalDistribution(10, 0.5).logDensity(logLife)
            + new NormalDistribution(0.7, 0.1).logDensity(0.68)
            - Math.log(4),
        target(model).natural().logPrior(point),
        1e-9);
  }

  /** The mean of any normalised density over the prior's, at draws from the prior, is 1. */
  @ParameterizedTest
  @ValueSource(strings = {"weibull", "weibull_rate"})
  void theDefaultPriorIsNormalisedAndDrawnAsItIsStated(String distribution) {
    Target target =
        target(Installed.ENGINE.bind(of(STUDY, TABLE, "model.distribution=" + distribution)));
    Space space = target.unconstrained();
    NormalDistribution[] other = {
      new NormalDistribution(6, 6), new NormalDistribution(0, 12), new NormalDistribution(0, 1.2)
    };
    RandomGenerator random = Streams.of(1, 0);
    double[] natural = new double[3];
    double[] point = new double[3];
    int draws = 4000;
    double mean = 0;
    for (int i = 0; i < draws; i++) {
      target.drawPrior(random, natural);
      space.fromNatural(natural, point);
      mean +=
          Math.exp(
                  IntStream.range(0, 3).mapToDouble(j -> other[j].logDensity(point[j])).sum()
                      - space.logPrior(point))
              / draws;
    }
    assertEquals(1, mean, 0.1);
  }

  @Test
  void aPriorMayStandOnTheEstimate() {
    Analysis analysis =
        fit(of(STUDY + "priors.shape = 'convex_tent(mle, mle / 2, 2, 1, -2)'", TABLE));
    double estimate = analysis.mle().orElseThrow().parameters().get("shape").estimate();
    assertThat(analysis.bayes().orElseThrow().parameters().get("shape").lower())
        .isBetween(estimate / 2, estimate);
    assertThat(codes(analysis)).contains("prior_uses_data");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "sigma = 'normal(0, 1)' | shape",
        "shape = 'normal(1)' | normal(mean, sd)",
        "shape = 'normal(1, -2)' | sd cannot be -2",
        "shape = 'uniform(-3, -1)' | no weight",
        "shape = 'uniform(3, 1)' | not possible",
        "shape = 'nromal(1, 2)' | normal",
        "shape = 'normal(a, 2)' | no value",
        "b10 = 'lognormal(9, 1)', intercept = 'normal(0, 9)' | both set intercept"
      })
  void aBadPriorIsRefusedWithItsPlace(String priors, String said) {
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> fit(of(STUDY + "priors = {" + priors + "}", TABLE, MLE_ONLY)));
    assertThat(refusal.getMessage()).contains("study.toml, line 4", said);
  }
}
