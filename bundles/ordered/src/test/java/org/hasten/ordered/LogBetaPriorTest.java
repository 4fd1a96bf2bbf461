package org.hasten.ordered;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.hasten.api.prior.Prior;
import org.hasten.api.prior.PriorValues;
import org.hasten.api.prior.ScalarDensity;
import org.hasten.testkit.PriorContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogBetaPriorTest extends PriorContract {
  @Override
  protected Prior prior() {
    return new LogBetaPrior();
  }

  @Override
  protected List<PriorValues> moreArguments() {
    return List.of(PriorValues.of(61.8, 410.6), PriorValues.of(0.004, 0.2), PriorValues.of(1e6, 3));
  }

  /** From R 4.2.2: dbeta and pbeta at exp(-y). */
  @ParameterizedTest
  @CsvSource({
    "0.1, -785.291421031, 1",
    "1.7, -3.35137505321099, 0.99893816622382",
    "2.03, 1.21178523457, 0.52658112371",
    "2.4, -2.93615912180155, 0.00233714091411",
    "9, -371.913771163, 4.88948044970e-164"
  })
  void agreesWithR(double y, double logDensity, double survival) {
    ScalarDensity density = LogBetaPrior.of(61.8, 410.6);
    assertThat(density.logDensity(y)).isCloseTo(logDensity, withinPercentage(1e-8));
    assertThat(density.survival(y)).isCloseTo(survival, withinPercentage(1e-8));
  }

  @Test
  void withBOfOneItIsTheExponentialInBothFarTails() {
    ScalarDensity density = LogBetaPrior.of(0.01, 1);
    assertThat(density.survival(5000)).isCloseTo(Math.exp(-50), withinPercentage(1e-10));
    assertThat(density.cdf(1e-30)).isCloseTo(1e-32, withinPercentage(1e-10));
  }
}
