package org.hasten.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hasten.api.model.AccelerationModel;
import org.hasten.testkit.checks.AccelerationChecks;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The tests that every acceleration model must pass. One that takes a level is given 1, 2 and 3.
 */
@ConsumerType
public abstract class AccelerationModelContract {
  protected abstract AccelerationModel model();

  /** Arguments to try besides ordinary ones, each in the declared order; temperatures in kelvin. */
  protected List<double[]> moreArguments() {
    return List.of();
  }

  @TestFactory
  public final Stream<DynamicTest> contract() {
    AccelerationModel model = AccelerationChecks.bound(model());
    List<double[]> arguments = new ArrayList<>(AccelerationChecks.usualArguments(model));
    arguments.addAll(moreArguments());
    return Suites.of(AccelerationChecks.of(model, arguments));
  }
}
