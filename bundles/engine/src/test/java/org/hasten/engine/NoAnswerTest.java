package org.hasten.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.engine.Studies.*;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hasten.api.result.Analysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Data that cannot give an answer get none, and the reason names what is lacking. */
class NoAnswerTest {
  private static final String HEAT =
      "stress.heat = {unit = 'C', use = 40}\nmodel.life = 'arrhenius(heat)'\n";
  private static final String ONE_LEVEL =
      "time,status,count,heat\n210,F,1,120\n340,F,1,120\n480,F,1,120\n730,F,1,120\n1000,S,6,120\n1000,S,10,90\n";

  static List<String> distributions() {
    return Installed.distributionNames();
  }

  private static String refusal(String toml, String table, String distribution) {
    Analysis analysis = fit(of(toml, table, "model.distribution=" + distribution));
    assertFalse(analysis.trustworthy(), () -> analysis.mle() + " " + analysis.warnings());
    return analysis.warnings().get(0).message();
  }

  @ParameterizedTest
  @MethodSource("distributions")
  void failuresAtTheHighestLevelOnly(String distribution) {
    assertThat(refusal(HEAT, ONE_LEVEL, distribution)).contains("activation_energy", "prior");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "weibull",
        "weibull_rate",
        "lognormal",
        "loglogistic",
        "frechet",
        "birnbaum_saunders",
        "gamma",
        "generalised_gamma"
      })
  void failuresThatShowNoScatter(String distribution) {
    String shape =
        distribution.equals("lognormal") || distribution.equals("generalised_gamma")
            ? "sigma"
            : "shape";
    assertThat(refusal("", "time\n500\n500\n500\n", distribution)).contains(shape);
    assertThat(refusal("", "time,status\n100,S\n300,S\n500,F\n", distribution)).contains(shape);
    assertThat(refusal(HEAT, "time,heat\n900,90\n200,120\n", distribution)).contains(shape);
    assertThat(refusal("", "lower,upper,count\n100,200,9\n", distribution)).contains(shape);
    assertThat(refusal("", "lower,upper,count\n0,100,4\n100,,6\n", distribution)).contains(shape);
  }

  @Test
  void noFailures() {
    assertThat(refusal(HEAT, "time,status,heat\n500,S,90\n500,S,120\n", "weibull"))
        .contains("No unit failed");
  }

  @Test
  void everyUnitFailedBeforeTheFirstInspection() {
    assertThat(refusal("", "lower,upper,count\n0,100,9\n", "exponential")).contains("intercept");
  }

  @Test
  void stressesThatAreConstantOrMoveTogether() {
    assertThat(refusal(HEAT, "time,heat\n100,90\n250,90\n400,90\n", "weibull"))
        .contains("same heat", "activation_energy");
    String both =
        "stress = {heat = {unit = 'C', use = 40}, volts = {use = 5}}\nmodel.life = 'arrhenius(heat) + inverse_power(volts)'";
    assertThat(
            refusal(
                both, "time,heat,volts\n900,90,10\n700,90,10\n200,120,20\n150,120,20\n", "weibull"))
        .contains("heat and volts");
  }

  @Test
  void aPriorOnTheUnidentifiedParameterRescuesIt() {
    Analysis analysis =
        fit(
            of(
                HEAT
                    + "model.distribution = 'weibull'\npriors.activation_energy = 'normal(0.7, 0.1)'",
                ONE_LEVEL));
    assertTrue(analysis.trustworthy() && analysis.mle().isEmpty());
    assertThat(codes(analysis)).contains("no_finite_maximum", "rests_on_priors");
  }

  @ParameterizedTest
  @ValueSource(strings = {"shape = 'lognormal(0, 1)'", "activation_energy = 'normal(0.7, 1000)'"})
  void aPriorThatLeavesItToTheDefaultsDoesNot(String prior) {
    assertThat(refusal(HEAT + "priors." + prior, ONE_LEVEL, "weibull"))
        .contains("activation_energy");
  }

  @Test
  void aFormulaWithoutPriorsIsFittedByLikelihoodAlone() {
    Analysis analysis =
        fit(
            of(
                "model = {distribution = 'weibull', log_life = 'ln(a)', parameters = {a = 1}, positive = ['a']}",
                "time\n100\n250\n400\n"));
    assertTrue(analysis.mle().isPresent() && analysis.bayes().isEmpty());
    assertThat(codes(analysis)).contains("prior_missing");
  }

  @Test
  void chainsThatAreTooShortGiveNoPredictions() {
    Analysis analysis = fit(example("device", "fit.methods=['bayes']", "fit.draws=20"));
    assertFalse(analysis.trustworthy());
    assertTrue(analysis.bayes().orElseThrow().forecast().isEmpty());
    assertThat(codes(analysis)).contains("not_converged");
  }

  @Test
  void doubtfulAnswersComeWithWarnings() {
    Analysis analysis =
        fit(
            of(
                HEAT + "model.distribution = 'weibull'",
                "time,heat\n100,110\n150,110\n200,110\n800,120\n900,120\n1300,120\n",
                MLE_ONLY));
    assertThat(codes(analysis))
        .contains("life_grows_with_stress", "implausible_parameter", "far_extrapolation");
  }
}
