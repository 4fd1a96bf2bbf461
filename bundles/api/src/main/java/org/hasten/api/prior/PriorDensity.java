package org.hasten.api.prior;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.hasten.api.Range;
import org.hasten.api.numerics.Calculus;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A normalised density of a family of parameters together. For one parameter, implement {@link
 * ScalarDensity}. It is used on many threads at once.
 */
@ConsumerType
public interface PriorDensity {
  int dimension();

  /** Negative infinity outside the support. */
  double logDensity(double[] values);

  /** Writes the gradient of {@link #logDensity}. The default takes relative differences. */
  default void gradient(double[] values, double[] gradient) {
    double[] moved = values.clone();
    for (int j = 0; j < moved.length; j++) {
      gradient[j] =
          Calculus.partial(this::logDensity, moved, j, moved[j] > 0 ? Range.POSITIVE : Range.REAL);
    }
  }

  void draw(RandomGenerator random, double[] values);

  /** This density, if it is of one parameter and can be cut to that parameter's range. */
  default Optional<ScalarDensity> scalar() {
    return Optional.empty();
  }
}
