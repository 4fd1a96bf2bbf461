package org.hasten.diagnostics.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.hasten.api.analysis.Detail;
import org.hasten.api.comparison.Criteria;
import org.hasten.api.diagnostics.Finding;
import org.hasten.api.result.Analysis;
import org.hasten.api.study.FitSettings;
import org.hasten.api.study.LifeData;
import org.hasten.api.study.ModelSpec;
import org.hasten.api.study.Study;
import org.hasten.diagnostics.Lab;
import org.junit.jupiter.api.Test;

/** Exponential lives with a gamma prior on their rate, for which every figure has a closed form. */
class EstimatorsTest {
  private static final int FAILURES = 12;
  private static final double TIME_ON_TEST = 7800;
  private static final double SHAPE = 2;
  private static final double RATE = 1000;

  private static final Analysis ANALYSIS =
      analyse(
          "gamma(2, 1000)",
          "simple_monte_carlo",
          "laplace",
          "laplace_metropolis",
          "harmonic_mean",
          "posterior_likelihood");

  @Test
  void bridgeSamplingAndSimpleMonteCarloFindTheEvidenceWithinTheirErrors() {
    Criteria criteria = ANALYSIS.bayes().orElseThrow().criteria().orElseThrow();
    assertThat(criteria.logEvidenceError()).isLessThan(0.02);
    assertThat(criteria.logEvidence())
        .isCloseTo(logIntegral(1), within(5 * criteria.logEvidenceError()));
    assertThat(figure("simple_monte_carlo", "log_evidence"))
        .isCloseTo(logIntegral(1), within(5 * figure("simple_monte_carlo", "error")));
  }

  /** In ln rate, Laplace's method puts Stirling's formula in place of the gamma function. */
  @Test
  void laplaceIsStirlingsFormula() {
    double a = SHAPE + FAILURES;
    double stirling = (a - 0.5) * Math.log(a) - a + Math.log(2 * Math.PI) / 2;
    assertThat(figure("laplace", "log_evidence"))
        .isCloseTo(logIntegral(1) - Gamma.logGamma(a) + stirling, within(1e-5));
    // With the exact mean and variance of the rate, Laplace-Metropolis comes to the same.
    assertThat(figure("laplace_metropolis", "log_evidence"))
        .isCloseTo(figure("laplace", "log_evidence"), within(0.06));
  }

  @Test
  void thePosteriorMeanLikelihoodIsNotTheEvidence() {
    assertThat(figure("posterior_likelihood", "log_mean_likelihood"))
        .isCloseTo(logIntegral(2) - logIntegral(1), within(0.03));
  }

  @Test
  void dicHasItsClosedForm() {
    double a = SHAPE + FAILURES;
    double b = RATE + TIME_ON_TEST;
    double pD = 2 * FAILURES * (Math.log(a) - Gamma.digamma(a));
    double atMean = -2 * (FAILURES * Math.log(a / b) - TIME_ON_TEST * a / b);
    Criteria criteria = ANALYSIS.bayes().orElseThrow().criteria().orElseThrow();
    assertThat(criteria.pD()).isCloseTo(pD, within(0.1));
    assertThat(criteria.dic()).isCloseTo(atMean + 2 * pD, within(0.2));
  }

  @Test
  void underAVaguePriorTheHarmonicMeanIsFarTooHighAndSimpleMonteCarloOwnsUp() {
    Analysis vague = analyse("uniform(0, 1000)", "simple_monte_carlo", "harmonic_mean");
    assertThat(vague.findings())
        .hasSize(2)
        .allSatisfy(
            finding ->
                assertThat(Lab.codes(finding.warnings())).containsExactly("evidence_unreliable"));
    assertThat(named(vague, "harmonic_mean").figures().get("difference")).isGreaterThan(10);
  }

  @Test
  void noneRunsUnasked() {
    assertThat(analyse("gamma(2, 1000)").findings()).isEmpty();
  }

  /** ln of the prior mean of the likelihood raised to a power. */
  private static double logIntegral(int power) {
    double a = SHAPE + power * FAILURES;
    return SHAPE * Math.log(RATE)
        - Gamma.logGamma(SHAPE)
        + Gamma.logGamma(a)
        - a * Math.log(RATE + power * TIME_ON_TEST);
  }

  private static double figure(String finding, String key) {
    return named(ANALYSIS, finding).figures().get(key);
  }

  private static Finding named(Analysis analysis, String name) {
    return analysis.findings().stream()
        .filter(finding -> finding.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static Analysis analyse(String prior, String... estimators) {
    LifeData.Builder data = LifeData.builder();
    IntStream.rangeClosed(1, FAILURES).forEach(i -> data.failed(100 * i));
    ModelSpec model =
        ModelSpec.builder("exponential")
            .logLife("-ln(rate)")
            .parameters(Map.of("rate", 0.002))
            .positive(List.of("rate"))
            .build();
    Study study =
        Study.builder(data.build(), model)
            .priors(Map.of("rate", prior))
            .fit(FitSettings.builder().diagnostics(List.of(estimators)).build())
            .build();
    return Lab.analyse(
        study,
        Detail.FULL,
        new SimpleMonteCarlo(),
        new Laplace(),
        new LaplaceMetropolis(),
        new HarmonicMean(),
        new PosteriorLikelihood());
  }
}
