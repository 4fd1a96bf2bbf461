package org.hasten.testkit;

import java.util.List;
import java.util.stream.Stream;
import org.hasten.testkit.checks.Check;
import org.junit.jupiter.api.DynamicTest;

/** Shows checks to JUnit. */
final class Suites {
  private Suites() {}

  static Stream<DynamicTest> of(List<Check> checks) {
    return checks.stream().map(check -> DynamicTest.dynamicTest(check.claim(), check.test()::run));
  }
}
