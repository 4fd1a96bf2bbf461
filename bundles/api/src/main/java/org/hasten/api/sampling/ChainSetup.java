package org.hasten.api.sampling;

import java.util.List;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;

/**
 * What one chain starts from.
 *
 * @param random the only source of randomness that the chain may use
 * @param start natural parameters with a finite density: the user's, or spread around the mode
 * @param warmup the iterations that the user asked for; if empty, the sampler decides
 * @param effectiveDraws about how many this chain must yield: a long run repays a longer warm-up
 */
public record ChainSetup(
    RandomGenerator random, List<Double> start, OptionalInt warmup, int effectiveDraws) {
  public ChainSetup {
    start = List.copyOf(start);
  }

  /** For a run of the usual length. */
  public ChainSetup(RandomGenerator random, List<Double> start, OptionalInt warmup) {
    this(random, start, warmup, 1000);
  }

  public double[] startPoint() {
    return start.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
