package org.hasten.testkit.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.hasten.api.Monitor;
import org.hasten.api.Plugin;
import org.hasten.api.PluginInfo;
import org.hasten.api.analysis.Catalogue;
import org.hasten.api.check.CheckReport;
import org.hasten.api.check.CheckReport.Failure;
import org.hasten.api.diagnostics.Diagnostic;
import org.hasten.api.model.AccelerationModel;
import org.hasten.api.model.LifeDistribution;
import org.hasten.api.prior.Prior;
import org.hasten.api.sampling.Sampler;

/** Runs the checker on one plug-in. */
final class Trials {
  static final PluginInfo INFO =
      new PluginInfo("distribution", "trial", "org.example.trial", "1.0.0");

  private Trials() {}

  static Catalogue catalogueOf(Plugin... plugins) {
    return new Catalogue(
        entries(LifeDistribution.class, plugins),
        entries(AccelerationModel.class, plugins),
        entries(Prior.class, plugins),
        entries(Sampler.class, plugins),
        entries(Diagnostic.class, plugins));
  }

  static List<Failure> failuresOf(Plugin plugin) {
    CheckReport.Verdict verdict =
        new Checker(DiagnosticChecks::onDraws, Duration.ofMinutes(5))
            .check(catalogueOf(plugin), Monitor.NONE)
            .verdicts()
            .get(0);
    assertThat(verdict.plugin()).isEqualTo(INFO);
    assertThat(verdict.checks()).isPositive();
    return verdict.failures();
  }

  /** The plug-in fails this check, with these words in the detail. */
  static void assertFails(Plugin plugin, String check, String detail) {
    assertThat(failuresOf(plugin))
        .anyMatch(failure -> failure.check().equals(check) && failure.detail().contains(detail));
  }

  private static <T extends Plugin> List<Catalogue.Entry<T>> entries(
      Class<T> kind, Plugin... plugins) {
    return Stream.of(plugins)
        .filter(kind::isInstance)
        .map(plugin -> new Catalogue.Entry<>(kind.cast(plugin), INFO))
        .toList();
  }
}
