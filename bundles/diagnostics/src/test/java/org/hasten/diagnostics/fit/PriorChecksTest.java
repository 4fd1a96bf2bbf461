package org.hasten.diagnostics.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.random.RandomGenerator;
import org.hasten.api.analysis.Detail;
import org.hasten.api.diagnostics.Finding;
import org.hasten.api.numerics.Streams;
import org.hasten.api.study.LifeData;
import org.hasten.api.study.ModelSpec;
import org.hasten.api.study.Study;
import org.hasten.diagnostics.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PriorChecksTest {
  private final RandomGenerator random = Streams.of(3, 0);
  private final LifeData data = Lab.test(10, 900, voltage -> Lab.life(voltage, random), 20, 30, 60);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"exponent | normal(1, 0.2)", "exponent | uniform(4.5, 8)", "sigma | uniform(2, 5)"})
  void aPriorFarFromTheDataGetsAWarningThatNamesIt(String parameter, String prior) {
    assertThat(Lab.finding(with(Map.of(parameter, prior)), new PriorConflict()).warnings())
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.code()).isEqualTo("prior_data_conflict");
              assertThat(warning.message()).contains(parameter);
            });
  }

  @Test
  void aBoundThatExcludesTheBestFitIsFoundWhereThereIsNoUniqueMaximum() {
    Study study =
        Lab.study(data)
            .model(
                ModelSpec.builder("lognormal")
                    .logLife("a + b - 3 * ln(voltage)")
                    .parameters(Map.of("a", 1.0, "b", 1.0))
                    .build())
            .priors(Map.of("a", "uniform(0, 7)", "b", "uniform(0, 7)"))
            .fit(Lab.withBayes().build())
            .build();
    assertThat(Lab.finding(study, new PriorConflict()).warnings().get(0).message())
        .contains("presses against its prior's bound at 7");
  }

  @Test
  void underFlatPriorsThePosteriorGivesUpHalfAUnitForEachParameter() {
    LifeData many = Lab.test(100, 900, voltage -> Lab.life(voltage, random), 20, 30, 60);
    Finding finding =
        Lab.finding(Lab.study(many).fit(Lab.withBayes().build()).build(), new PriorConflict());
    // The loss has a standard deviation of 1.2 over the draws, so this is five Monte Carlo errors.
    assertThat(finding.figures().get("log_likelihood_lost")).isCloseTo(1.5, within(0.2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"normal(3, 1)", "uniform(0, 1000)", "gamma(0.001, 0.001)"})
  void aPriorThatLeavesRoomForTheDataGetsNoWarning(String prior) {
    assertThat(
            Lab.analyse(
                    with(Map.of("exponent", prior)),
                    Detail.FULL,
                    new PriorConflict(),
                    new PriorInfluence())
                .findings())
        .hasSize(2)
        .allSatisfy(finding -> assertThat(finding.warnings()).isEmpty());
  }

  @Test
  void aPriorMuchNarrowerThanTheLikelihoodIsSaidToDominate() {
    assertThat(
            Lab.finding(with(Map.of("exponent", "normal(3, 0.02)")), new PriorInfluence())
                .warnings())
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.code()).isEqualTo("prior_dominates");
              assertThat(warning.message()).contains("nothing of exponent beyond");
            });
  }

  private Study with(Map<String, String> priors) {
    return Lab.study(data).priors(priors).fit(Lab.withBayes().build()).build();
  }
}
