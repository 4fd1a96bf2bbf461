package org.hasten.api.sampling;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.hasten.api.Parameter;
import org.hasten.api.prior.ScalarDensity;
import org.osgi.annotation.versioning.ProviderType;

/** A posterior. It holds working memory, so each thread needs its own. */
@ProviderType
public interface Target {
  /** The natural parameters, each with its range narrowed to its prior's support. */
  List<Parameter> parameters();

  /** The parameters as they are named. Outside their ranges the density is 0. */
  Space natural();

  /**
   * Coordinates that range over all real numbers and in which the posterior is nearer to normal.
   * Coordinate i stands for parameter i, but may depend on others.
   */
  Space unconstrained();

  /**
   * The parameter's prior, if it is independent of the others'; cut to its range and normalised.
   */
  Optional<ScalarDensity> prior(int parameter);

  /** Writes a draw from the prior, in the natural parameters. */
  void drawPrior(RandomGenerator random, double[] natural);

  /** Any known modes apart from the spaces' centre, in the natural parameters. */
  default List<double[]> otherModes() {
    return List.of();
  }
}
