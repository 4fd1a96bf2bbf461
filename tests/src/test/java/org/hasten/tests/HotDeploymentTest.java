package org.hasten.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import org.hasten.api.InputException;
import org.hasten.api.Monitor;
import org.hasten.api.PluginException;
import org.hasten.api.PluginInfo;
import org.hasten.api.Warning;
import org.hasten.api.analysis.Detail;
import org.hasten.api.diagnostics.Finding;
import org.hasten.api.result.Analysis;
import org.hasten.api.result.BayesResult;
import org.hasten.api.study.Study;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plug-ins of all five kinds come, change and go in a running Felix. */
class HotDeploymentTest {
  private static final String JAR = "trial.jar";

  @TempDir static Path folder;
  private static Deployment deployment;

  @BeforeAll
  static void start() {
    deployment = new Deployment(folder);
  }

  @AfterAll
  static void stop() {
    deployment.close();
  }

  @AfterEach
  void withdraw() throws Exception {
    if (Files.exists(folder.resolve(JAR))) {
      deployment.delete(JAR);
    }
  }

  /** Installs edition 1, replaces it with 2 and removes it, checking the fit with each. */
  private static void installReplaceRemove(Study study, BiConsumer<Analysis, Integer> check)
      throws Exception {
    assertThat(deployment.put(JAR, PlugInJar.trial(1))).startsWith("deployed ").endsWith(JAR);
    check.accept(deployment.fit(study), 1);
    assertThat(deployment.put(JAR, PlugInJar.trial(2))).startsWith("replaced ");
    Analysis second = deployment.fit(study);
    check.accept(second, 2);
    assertThat(second.plugins())
        .filteredOn(plugin -> plugin.bundle().equals(PlugInJar.NAME))
        .extracting(PluginInfo::version)
        .containsOnly("2.0.0");
    assertThat(deployment.delete(JAR)).startsWith("withdrew ");
    assertThat(deployment.trials()).isEmpty();
  }

  private static void assertUnknown(Study study) {
    assertThatThrownBy(() -> deployment.fit(study))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("trial");
  }

  static double estimate(Analysis analysis, String parameter) {
    return analysis.mle().orElseThrow().parameters().get(parameter).estimate();
  }

  @Test
  void aDistribution() throws Exception {
    Study study = TwoLoads.study("trial", "log_linear");
    installReplaceRemove(
        study,
        (fit, edition) ->
            assertThat(estimate(fit, "intercept"))
                .isCloseTo(TwoLoads.INTERCEPT - Math.log(edition), within(1e-5)));
    assertUnknown(study);
  }

  @Test
  void anAccelerationModel() throws Exception {
    Study study = TwoLoads.study("exponential", "trial");
    installReplaceRemove(
        study,
        (fit, edition) ->
            assertThat(estimate(fit, "slope")).isCloseTo(TwoLoads.SLOPE / edition, within(1e-5)));
    assertUnknown(study);
  }

  @Test
  void aPrior() throws Exception {
    Study study =
        TwoLoads.bayes("exponential", "log_linear", "auto", 400).toBuilder()
            .priors(Map.of("slope", "trial(-1)"))
            .build();
    installReplaceRemove(
        study,
        (fit, edition) ->
            assertThat(fit.bayes().orElseThrow().parameters().get("slope").median())
                .isCloseTo(-edition, within(0.01)));
    assertUnknown(study);
  }

  @Test
  void aSampler() throws Exception {
    Study study = TwoLoads.bayes("exponential", "log_linear", "trial", 400);
    installReplaceRemove(
        study,
        (fit, edition) -> {
          BayesResult bayes = fit.bayes().orElseThrow();
          assertThat(bayes.converged()).isTrue();
          assertThat(bayes.draws().statistics()).containsEntry("edition", (double) edition);
        });
    assertUnknown(study);
  }

  @Test
  void aDiagnostic() throws Exception {
    Study study = TwoLoads.study("exponential", "log_linear");
    installReplaceRemove(
        study,
        (fit, edition) ->
            assertThat(fit.findings())
                .extracting(Finding::figures)
                .contains(Map.of("edition", (double) edition)));
    assertThat(deployment.fit(study).findings()).extracting(Finding::name).doesNotContain("trial");
  }

  @Test
  void anAnalysisUnderWayFinishesWithTheProvidersThatItBeganWith() throws Exception {
    deployment.put(JAR, PlugInJar.trial(1));
    Study study = TwoLoads.bayes("trial", "trial", "trial", 400);
    AtomicBoolean swapped = new AtomicBoolean();
    Monitor swapper =
        new Monitor() {
          @Override
          public void progress(String stage, double fraction) {
            try {
              if (!swapped.getAndSet(true)) {
                deployment.put(JAR, PlugInJar.trial(2));
              }
            } catch (IOException | InterruptedException e) {
              throw new AssertionError(e);
            }
          }
        };
    Analysis overtaken = deployment.analyzer().analyse(study, Detail.FULL, swapper);
    assertThat(deployment.trials()).hasSize(5).allMatch(trial -> trial.endsWith("2.0.0"));

    deployment.put(JAR, PlugInJar.trial(1));
    Analysis undisturbed = deployment.fit(study);
    assertThat(overtaken.plugins()).isEqualTo(undisturbed.plugins());
    assertThat(overtaken.bayes().orElseThrow().parameters())
        .isEqualTo(undisturbed.bayes().orElseThrow().parameters());
  }

  @ParameterizedTest
  @ValueSource(strings = {"throws", "nan"})
  void aFaultyPlugInFailsItsOwnAnalysisAloneAndIsNamed(String fault) throws Exception {
    deployment.put(JAR, PlugInJar.trial(1, fault));
    assertThatThrownBy(() -> deployment.fit(TwoLoads.study("trial", "log_linear")))
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("distribution \"trial\" (" + PlugInJar.NAME);
    assertThat(estimate(deployment.fit(TwoLoads.study("exponential", "trial")), "intercept"))
        .isCloseTo(TwoLoads.INTERCEPT, within(1e-5));
  }

  @Test
  void nanAtATrialPointIsACountedRejection() throws Exception {
    deployment.put(JAR, PlugInJar.trial(1, "tail_nan"));
    Analysis fit = deployment.fit(TwoLoads.bayes("trial", "log_linear", "trial", 400));
    assertThat(fit.trustworthy()).isTrue();
    assertThat(fit.warnings()).extracting(Warning::message).anyMatch(text -> text.contains("NaN"));
  }
}
