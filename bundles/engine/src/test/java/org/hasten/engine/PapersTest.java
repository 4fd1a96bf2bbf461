package org.hasten.engine;

import static org.hasten.engine.Studies.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.hasten.api.Monitor;
import org.hasten.api.result.Analysis;
import org.hasten.api.result.BayesResult;
import org.hasten.api.result.MleResult;
import org.hasten.api.sampling.Chain;
import org.hasten.api.sampling.Space;
import org.hasten.api.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example of each paper, against the figures that the paper or R gives. */
class PapersTest {
  /** From survreg in R's survival 3.5, with covariates 1 / (k T) and -ln humidity. */
  @ParameterizedTest
  @CsvSource({
    "weibull, -109.79033423, 0.69650172, 8.48317910, 0.03203804, 0.66059771",
    "lognormal, -108.86769739, 0.71800671, 8.47918656, 0.03420345, 0.70906755",
    "loglogistic, -109.27661987, 0.71257012, 8.32129878, 0.03373529, 0.78421916",
    "exponential, -141.71425301, 0.71500510, 8.48154781, 0.24610478, 5.10196744"
  })
  void deviceAgreesWithSurvreg(
      String distribution,
      double logLikelihood,
      double energy,
      double exponent,
      double energySe,
      double exponentSe) {
    MleResult fit = mle(example("device", "model.distribution=" + distribution));
    assertEquals(logLikelihood, fit.logLikelihood(), 1e-6);
    assertEquals(energy, fit.parameters().get("activation_energy").estimate(), 1e-5 * energySe);
    assertEquals(exponent, fit.parameters().get("exponent").estimate(), 1e-5 * exponentSe);
    assertEquals(energySe, fit.parameters().get("activation_energy").se(), 1e-5 * energySe);
    assertEquals(exponentSe, fit.parameters().get("exponent").se(), 1e-5 * exponentSe);
  }

  /** Smit (2021), Tables 3.9 and 3.10; its own two flat-prior runs differ by 0.025 in the shape. */
  @Test
  void epoxyAgreesWithSmit() {
    BayesResult fit = bayes(example("smit-epoxy"));
    assertEquals(228.4, fit.criteria().orElseThrow().dic(), 0.4);
    assertEquals(1.9722, fit.parameters().get("shape").mean(), 0.05);
    assertEquals(0.5870, fit.parameters().get("nonthermal").mean(), 0.05);
  }

  /**
   * Smit (2021), Table 5.5. A vague prior on this shape adds a far ridge, with e^-17 of the weight.
   */
  @Test
  void aFarRidgeIsNotTakenForThePosterior() {
    BayesResult fit =
        bayes(
            example(
                "smit-epoxy",
                "data.file=data/device.csv",
                "model.distribution=birnbaum_saunders",
                "model.life=generalised_eyring(temperature / 353, ln(humidity) / ln(0.5))",
                "fit.ess=1000"));
    assertEquals(-170.1288, fit.criteria().orElseThrow().logEvidence(), 0.6);
    assertTrue(fit.parameters().get("shape").upper() < 1);
  }

  /** The published estimates are no maxima; the maxima here come from a separate implementation. */
  @Test
  void ledMaximaLieAboveTengsEstimates() {
    double toHundreds = 23 * Math.log(100);
    assertEquals(-39.945, mle(example("teng-led")).logLikelihood() + toHundreds, 1e-3);
    assertEquals(
        -39.809,
        mle(example("teng-led", "model.exposure=cumulative")).logLikelihood() + toHundreds,
        1e-3);
    assertEquals(
        -43.47,
        logLikelihood(example("sha-teng-led"), Math.exp(-7.2160), Math.exp(-1.5640), 4.5250),
        0.01);
  }

  /** Against a sum of the posterior density over a grid that covers the tents. */
  @Test
  void tentPosteriorAgreesWithAGrid() {
    Study study = example("sha-teng-led");
    Space space = Installed.ENGINE.bind(study).posterior(Monitor.NONE).orElseThrow().natural();
    int cells = 40;
    double[] centres = {0.0007347, 0.2093, 4.525};
    double total = 0;
    double shapes = 0;
    for (int cell = 0; cell < cells * cells * cells; cell++) {
      double[] point = new double[3];
      for (int j = 0, rest = cell; j < 3; j++, rest /= cells) {
        point[j] = centres[j] * (0.5 + (rest % cells + 0.5) / cells);
      }
      double density = Math.exp(space.logDensity(point));
      total += density;
      shapes += density * point[2];
    }
    BayesResult fit = bayes(study);
    assertEquals(
        shapes / total,
        fit.parameters().get("shape").mean(),
        5 * fit.convergence().get("shape").mcse());
    assertEquals(
        Math.log(total * centres[0] * centres[1] * centres[2] / cells / cells / cells),
        fit.criteria().orElseThrow().logEvidence(),
        0.08);
  }

  /** Van Dorp and Mazzuchi (2005), Table 2, which treats every test as that of a new unit. */
  @Test
  void orderedRatesAgreeWithVanDorpAndMazzuchi() {
    Study retested = example("van-dorp-mazzuchi");
    BayesResult fit =
        bayes(retested.toBuilder().model(retested.model().toBuilder().retest("").build()).build());
    double[] rates = {8.18e-8, 1.73e-7, 2.76e-7, 3.95e-7, 5.36e-7};
    for (int e = 0; e < rates.length; e++) {
      assertEquals(rates[e], fit.parameters().get("rate_" + (e + 1)).median(), 0.012 * rates[e]);
    }
    assertEquals(2.32, fit.parameters().get("shape").median(), 0.012);
  }

  /** The values come from a separate implementation. */
  @ParameterizedTest
  @CsvSource({
    "times, unit, -50.688975",
    "inspections, unit, -18.859903",
    "times, '', -55.522613",
    "inspections, '', -25.136084"
  })
  void retestCarriesExposure(String table, String column, double expected) {
    Study study = example("van-dorp-mazzuchi", "data.file=data/retest-" + table + ".csv");
    assertEquals(
        expected,
        logLikelihood(
            study.toBuilder().model(study.model().toBuilder().retest(column).build()).build(),
            1e-7,
            2e-7,
            3e-7,
            4e-7,
            5e-7,
            2.2),
        1e-6);
  }

  /** Nelson (1980), as Wang (2020) quotes it. */
  @Test
  void cableWithoutGroupsAgreesWithNelson() {
    Study grouped = example("wang-cable");
    MleResult fit =
        mle(
            grouped.toBuilder()
                .priors(Map.of())
                .model(grouped.model().toBuilder().group("").build())
                .build());
    assertEquals(1616.2, fit.parameters().get("V0").estimate(), 0.5);
    assertEquals(19.94, fit.parameters().get("p").estimate(), 0.01);
    assertEquals(0.756, fit.parameters().get("shape").estimate(), 0.001);
  }

  /**
   * A rule that is not adaptive finds -96.32; the true maximum is from a separate implementation.
   */
  @Test
  void cableWithGroupsFindsTheTrueMaximum() {
    Analysis analysis = fit(example("wang-cable", "fit.ess=1000"));
    MleResult fit = analysis.mle().orElseThrow();
    assertEquals(-98.180, fit.logLikelihood(), 1e-3);
    assertEquals(7, fit.forecast().groups().size());
    assertTrue(fit.groupTest().orElseThrow().pValue() < 0.05);
    assertTrue(analysis.bayes().orElseThrow().converged());
    assertEquals(
        0,
        analysis.bayes().orElseThrow().draws().statistics().getOrDefault(Chain.DIVERGENCES, 0.0));
  }
}
