package org.hasten.api.prior;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.hasten.api.Range;
import org.hasten.api.numerics.Calculus;
import org.osgi.annotation.versioning.ConsumerType;

/** A normalised density of one parameter. */
@ConsumerType
public interface ScalarDensity extends PriorDensity {
  Range support();

  /** Negative infinity outside the support. */
  double logDensity(double value);

  @Override
  default double logDensity(double[] values) {
    return logDensity(values[0]);
  }

  /** P(Y &le; value), for any value, infinite ones too. */
  double cdf(double value);

  /** P(Y &gt; value). Override it to keep precision where a range cuts off all but a far tail. */
  default double survival(double value) {
    return 1 - cdf(value);
  }

  /** The derivative of {@link #logDensity(double)}. */
  default double derivative(double value) {
    return Calculus.derivative(this::logDensity, value, support());
  }

  default double quantile(double probability) {
    Range support = support();
    return support.fromReal(Calculus.risingRoot(y -> cdf(support.fromReal(y)) - probability, 0, 1));
  }

  @Override
  default int dimension() {
    return 1;
  }

  @Override
  default void gradient(double[] values, double[] gradient) {
    gradient[0] = derivative(values[0]);
  }

  @Override
  default void draw(RandomGenerator random, double[] values) {
    values[0] = quantile(random.nextDouble(Double.MIN_NORMAL, 1));
  }

  @Override
  default Optional<ScalarDensity> scalar() {
    return Optional.of(this);
  }
}
