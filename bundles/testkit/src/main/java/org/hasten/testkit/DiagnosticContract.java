package org.hasten.testkit;

import java.util.Optional;
import java.util.stream.Stream;
import org.hasten.api.analysis.Analyzer;
import org.hasten.api.diagnostics.Diagnostic;
import org.hasten.testkit.checks.DiagnosticChecks;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.osgi.annotation.versioning.ConsumerType;

/** The tests that every diagnostic must pass. */
@ConsumerType
public abstract class DiagnosticContract {
  protected abstract Diagnostic diagnostic();

  /**
   * With an analyzer, the diagnostic also examines a fitted study. Without one it sees only draws;
   * {@code hasten plugins --check} always has one.
   */
  protected Optional<Analyzer> analyzer() {
    return Optional.empty();
  }

  @TestFactory
  public final Stream<DynamicTest> contract() {
    return Suites.of(
        analyzer()
            .map(DiagnosticChecks::onFitsBy)
            .orElseGet(DiagnosticChecks::onDraws)
            .of(diagnostic()));
  }
}
