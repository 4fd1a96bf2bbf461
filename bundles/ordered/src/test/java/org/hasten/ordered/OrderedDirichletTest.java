package org.hasten.ordered;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.hasten.api.numerics.Streams;
import org.hasten.api.prior.Prior;
import org.hasten.api.prior.PriorDensity;
import org.hasten.api.prior.PriorValues;
import org.hasten.testkit.PriorContract;
import org.junit.jupiter.api.Test;

class OrderedDirichletTest extends PriorContract {
  @Override
  protected Prior prior() {
    return new OrderedDirichlet();
  }

  @Override
  protected List<PriorValues> moreArguments() {
    return List.of(
        values(2917399.33, 747.06, 0.2110, 0.1833, 0.1568, 0.1312, 0.1065, 0.2110),
        values(1e-3, 5, 1, 2));
  }

  /** From R 4.2.2: the Dirichlet's log-density at -diff(c(1, u, 0)), plus sum(log(c * u)). */
  @Test
  void agreesWithTheDirichletOfTheGaps() {
    PriorDensity density = prior().density(values(1.5, 9, 2, 1, 3, 4));
    assertThat(density.logDensity(new double[] {0.2, 0.5, 1.1}))
        .isCloseTo(-0.0228303062882, within(1e-12));
  }

  /** With weights of 1 the density is K! c^K exp(-c times the sum of the rates). */
  @Test
  void isExactWhereEveryUUnderflows() {
    PriorDensity density = prior().density(values(2, 3, 1, 1, 1));
    assertThat(density.logDensity(new double[] {500, 900}))
        .isCloseTo(Math.log(8) - 2800, within(1e-10));
  }

  @Test
  void ratesThatDoNotRiseAreImpossible() {
    PriorDensity density = prior().density(values(1, 1, 1, 1, 1));
    for (double[] rates : new double[][] {{2, 1}, {1, 1}, {0, 1}, {-1, 1}, {1, Double.NaN}}) {
      assertThat(density.logDensity(rates)).isEqualTo(Double.NEGATIVE_INFINITY);
    }
  }

  @Test
  void drawsRiseEvenWhenTheWeightsAreTiny() {
    PriorDensity density = prior().density(values(1, 0.004, 1, 1, 1, 1));
    RandomGenerator random = Streams.of(1, 0);
    double[] rates = new double[3];
    for (int i = 0; i < 2000; i++) {
      density.draw(random, rates);
      assertThat(density.logDensity(rates)).isFinite();
    }
  }

  @Test
  void needsTwoGaps() {
    assertThatThrownBy(() -> prior().density(values(1, 1, 1)))
        .hasMessageContaining("one number more");
  }

  private static PriorValues values(double c, double eta, double... nu) {
    return new PriorValues(List.of(List.of(c), List.of(eta), Arrays.stream(nu).boxed().toList()));
  }
}
