package org.hasten.api.sampling;

import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** A warmed-up chain. One thread uses it at a time. */
@ConsumerType
public interface Chain {
  /** The statistic that counts divergent transitions since warm-up. */
  String DIVERGENCES = "divergences";

  /**
   * Makes one transition and writes the new state, in the natural parameters.
   *
   * @throws UnsuitableTargetException if the kernel finds that it cannot sample this posterior
   */
  void next(double[] natural);

  /**
   * Figures such as {@code acceptance}. Over chains, divergences are summed and others averaged.
   */
  default Map<String, Double> statistics() {
    return Map.of();
  }
}
