package org.hasten.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.hasten.api.InputException;
import org.hasten.api.Monitor;
import org.hasten.api.analysis.Analyzer;
import org.hasten.api.analysis.Detail;
import org.hasten.api.model.LifeDistribution;
import org.hasten.api.result.Analysis;
import org.hasten.api.study.Study;
import org.hasten.launcher.Hasten;
import org.hasten.launcher.LaunchException;
import org.hasten.tests.host.Impatient;
import org.hasten.tests.host.PlainHost;
import org.hasten.tests.plugins.TrialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;

/** A plain Java program, this one, runs Hasten inside itself. */
class EmbeddingTest {
  private static List<String> bundlesOf(Hasten hasten) {
    return Stream.of(hasten.context().getBundles()).map(Bundle::getSymbolicName).toList();
  }

  @Test
  void aStudyBuiltInCodeIsFittedWithProgressAndCanBeCancelled() {
    try (Hasten hasten = Hasten.installedAt(Checkout.HOME).start()) {
      Analyzer analyzer = hasten.service(Analyzer.class);
      Analysis fit =
          analyzer.analyse(TwoLoads.study("exponential", "log_linear"), Detail.FULL, Monitor.NONE);
      assertThat(HotDeploymentTest.estimate(fit, "intercept"))
          .isCloseTo(TwoLoads.INTERCEPT, within(1e-6));

      Study slow = TwoLoads.bayes("weibull", "log_linear", "auto", 1_000_000);
      assertThatThrownBy(() -> analyzer.analyse(slow, Detail.FULL, new Impatient()))
          .isInstanceOf(CancellationException.class);
    }
  }

  @Test
  void theProgramCanRegisterAPlugInOfItsOwnInOneOfTwoHastens() {
    try (Hasten one = Hasten.installedAt(Checkout.HOME).start();
        Hasten other = Hasten.installedAt(Checkout.HOME).start()) {
      LifeDistribution own = new TrialDistribution(Map.of("edition", 2, "fault", "none"));
      one.context().registerService(LifeDistribution.class, own, null);
      Study study = TwoLoads.study("trial", "log_linear");
      Analysis fit = one.service(Analyzer.class).analyse(study, Detail.FULL, Monitor.NONE);
      assertThat(HotDeploymentTest.estimate(fit, "intercept"))
          .isCloseTo(TwoLoads.INTERCEPT - Math.log(2), within(1e-5));
      assertThatThrownBy(() -> other.service(Analyzer.class).bind(study))
          .isInstanceOf(InputException.class);
    }
  }

  @Test
  void theCoreHasNoCommandLineShellOrWebServer() {
    try (Hasten hasten = Hasten.installedAt(Checkout.HOME).start()) {
      assertThat(bundlesOf(hasten))
          .contains("org.hasten.engine")
          .doesNotContain("org.hasten.cli", "org.hasten.shell", "org.hasten.workbench");
      assertThat(hasten.command("fit")).isEmpty();
    }
  }

  @Test
  void everyFeatureStartsAndLeavesNoThreadBehind(@TempDir Path folder) throws Exception {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Hasten.Builder builder = Hasten.installedAt(Checkout.HOME).deploy(folder);
    Checkout.FEATURES.forEach(builder::feature);
    try (Hasten hasten = builder.start()) {
      assertThat(hasten.context().getBundles()).allMatch(each -> each.getState() == Bundle.ACTIVE);
      Outcome.of(hasten, folder, "fit", TwoLoads.writeTo(folder).toString()).exited(0);
    }
    assertThat(PlainHost.threadsSince(before)).isEmpty();
  }

  @Test
  void aWrongFolderOrFeatureIsNamed(@TempDir Path folder) {
    assertThatThrownBy(() -> Hasten.installedAt(folder))
        .isInstanceOf(LaunchException.class)
        .hasMessageContaining("is not a Hasten installation");
    assertThatThrownBy(() -> Hasten.installedAt(Checkout.HOME).feature("hasten-gui").start())
        .isInstanceOf(LaunchException.class)
        .hasMessageContainingAll("hasten-gui", "hasten-report");
  }
}
