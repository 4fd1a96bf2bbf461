package org.hasten.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hasten.api.model.LifeDistribution;
import org.hasten.testkit.checks.DistributionChecks;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The tests that every life distribution must pass.
 *
 * <pre>{@code
 * class BurrTest extends LifeDistributionContract {
 *   protected LifeDistribution distribution() {
 *     return new Burr();
 *   }
 * }
 * }</pre>
 */
@ConsumerType
public abstract class LifeDistributionContract {
  protected abstract LifeDistribution distribution();

  /** Shapes to try besides those around the starting values. Give the extremes that users meet. */
  protected List<double[]> moreShapes() {
    return List.of();
  }

  @TestFactory
  public final Stream<DynamicTest> contract() {
    LifeDistribution distribution = distribution();
    List<double[]> shapes = new ArrayList<>(DistributionChecks.usualShapes(distribution));
    shapes.addAll(moreShapes());
    return Suites.of(DistributionChecks.of(distribution, shapes));
  }
}
