package org.hasten.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.hasten.api.InputException;
import org.hasten.api.analysis.LifeCurve;
import org.hasten.api.analysis.Model;
import org.hasten.api.result.Analysis;
import org.hasten.api.result.BayesResult;
import org.hasten.api.result.Summary;
import org.hasten.api.sampling.Draws;
import org.hasten.api.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the chains are run, and posteriors that are hard to run them on. */
class SamplingTest {
  private static final String TIMES = "time\n3\n5\n4\n6\n5.5\n2.5\n";

  /** The posterior of the rate is gamma(7, 27). */
  private static final String RATE =
      """
      model = { distribution = "exponential", log_life = "-ln(r)", parameters = { r = 1 }, positive = ["r"] }
      priors.r = "gamma(1, 1)"
      fit.methods = ["bayes"]
      """;

  /** The data fix a^2 near 1.4, so there is a mode on each side of 0. */
  private static final String TWO_ROOTS =
      """
      model = { distribution = "lognormal", log_life = "a^2", parameters = { a = 1 }, fixed = { sigma = 0.3 } }
      priors.a = "normal(0.5, 1)"
      fit.methods = ["bayes"]
      """;

  @Test
  void thinningKeepsEveryNthDrawOfTheSameChains() {
    Draws all = byHand("fit.draws=60", "fit.warmup=200");
    Draws thinned = byHand("fit.draws=20", "fit.warmup=200", "fit.thin=3");
    assertThat(thinned.iterations()).isEqualTo(20);
    for (int i = 0; i < 20; i++) {
      assertThat(thinned.get(0, 3, i)).isEqualTo(all.get(0, 3, 3 * i + 2));
    }
  }

  @Test
  void theChainsBeginWhereTheyAreToldTo() {
    assertThat(byHand("fit.draws=10", "fit.warmup=0", "fit.start.r=1000").get(0, 0, 0))
        .isGreaterThan(20);
    assertThat(byHand("fit.draws=10", "fit.warmup=500", "fit.start.r=1000").get(0, 0, 0))
        .isLessThan(2);
    assertThatThrownBy(() -> byHand("fit.start.r=-1")).isInstanceOf(InputException.class);
  }

  @Test
  void aHighestDensityIntervalHasEqualDensitiesAtItsEnds() {
    Summary rate =
        Studies.bayes(Studies.of(RATE, TIMES, "fit.credible=highest_density", "fit.ess=40000"))
            .parameters()
            .values()
            .iterator()
            .next();
    GammaDistribution exact = new GammaDistribution(null, 7, 1 / 27.0);
    assertThat(exact.probability(rate.lower(), rate.upper())).isCloseTo(0.95, within(0.006));
    // With equal tails the ratio is 2.3.
    assertThat(exact.density(rate.lower()) / exact.density(rate.upper())).isBetween(0.65, 1.5);
  }

  @Test
  void autoWeighsTwoModesAsQuadratureDoes() {
    double meanLog = Math.log(3 * 5 * 4 * 6 * 5.5 * 2.5) / 6;
    double[] mass = new double[2];
    for (int i = -3000; i <= 3000; i++) {
      double a = i / 1000.0;
      mass[i < 0 ? 0 : 1] +=
          Math.exp(-3 * Math.pow((a * a - meanLog) / 0.3, 2) - Math.pow(a - 0.5, 2) / 2);
    }
    double[] draws = Studies.bayes(Studies.of(TWO_ROOTS, TIMES)).draws().pooled(0);
    assertThat((double) Arrays.stream(draws).filter(a -> a < 0).count() / draws.length)
        .isCloseTo(mass[0] / (mass[0] + mass[1]), within(0.035));
  }

  @Test
  void aWalkThatCannotCrossBetweenModesIsGivenUpEarly() {
    Analysis analysis = Studies.fit(Studies.of(TWO_ROOTS, TIMES, "fit.sampler=metropolis"));
    assertThat(Studies.codes(analysis)).contains("not_converged");
    assertThat(analysis.bayes().orElseThrow().draws().statistics().get("densities"))
        .isLessThan(1e6);
  }

  /** The first has a far ridge of no weight, and the second a funnel towards a shape of 0. */
  @ParameterizedTest
  @ValueSource(strings = {"smit-epoxy:birnbaum_saunders", "teng-led:weibull"})
  void autoNeedsFewDensitiesOnAwkwardPosteriors(String study) {
    String[] parts = study.split(":", -1);
    BayesResult result =
        Studies.bayes(
            Studies.example(parts[0], "model.distribution=" + parts[1], "fit.methods=['bayes']"));
    assertThat(result.draws().statistics().get("densities")).isLessThan(50.0 * 4000);
  }

  /** The two use different grids, so they differ by the trapezoid rule's error in a steep tail. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "weibull",
        "weibull_rate",
        "lognormal",
        "loglogistic",
        "frechet",
        "birnbaum_saunders",
        "gamma"
      })
  void aNewGroupsQuantileInvertsItsDistributionFunction(String distribution) {
    Study study =
        Studies.of(
            "model = { distribution = '" + distribution + "', group = 'lot' }",
            "time,lot\n3,a\n5,a\n4,b\n6,b\n");
    Model model = Installed.ENGINE.bind(study);
    for (double shape : new double[] {0.4, 1, 6}) {
      for (double groupSd : new double[] {1e-9, 1e-4, 0.05, 1, 6}) {
        LifeCurve curve = model.life(model.use()).at(new double[] {2, shape, groupSd});
        for (double probability : new double[] {1e-9, 0.01, 0.5, 0.9}) {
          assertThat(curve.logCdf(curve.quantile(probability)))
              .as("shape %s, group_sd %s", shape, groupSd)
              .isCloseTo(Math.log(probability), within(-1e-5 * Math.log(probability)));
        }
      }
    }
  }

  private static Draws byHand(String... settings) {
    return Studies.fit(Studies.of(RATE + "fit.sampler = 'metropolis'\n", TIMES, settings))
        .bayes()
        .orElseThrow()
        .draws();
  }
}
