package org.hasten.testkit;

import java.util.List;
import java.util.stream.Stream;
import org.hasten.api.prior.Prior;
import org.hasten.api.prior.PriorValues;
import org.hasten.testkit.checks.PriorChecks;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.osgi.annotation.versioning.ConsumerType;

/** The tests that every prior must pass, whether of one parameter or joint. */
@ConsumerType
public abstract class PriorContract {
  protected abstract Prior prior();

  /** Arguments to try besides ordinary ones. The prior must accept them. */
  protected List<PriorValues> moreArguments() {
    return List.of();
  }

  @TestFactory
  public final Stream<DynamicTest> contract() {
    Prior prior = prior();
    return Suites.of(
        PriorChecks.of(
            prior,
            Stream.concat(PriorChecks.usualArguments(prior).stream(), moreArguments().stream())
                .toList()));
  }
}
