package org.hasten.testkit;

import java.util.stream.Stream;
import org.hasten.api.sampling.Sampler;
import org.hasten.testkit.checks.SamplerChecks;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.osgi.annotation.versioning.ConsumerType;

/** The tests that every sampler must pass, on posteriors whose moments are known. */
@ConsumerType
public abstract class SamplerContract {
  protected abstract Sampler sampler();

  /** How many effective draws to judge by. A bias of 6 / sqrt(this) standard deviations fails. */
  protected int effectiveDraws() {
    return 10_000;
  }

  @TestFactory
  public final Stream<DynamicTest> contract() {
    return Suites.of(SamplerChecks.of(sampler(), effectiveDraws()));
  }
}
