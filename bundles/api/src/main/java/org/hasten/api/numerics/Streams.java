package org.hasten.api.numerics;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Random streams that depend on a seed and an index alone, and so not on threads or cores. */
public final class Streams {
  private Streams() {}

  public static RandomGenerator of(long seed, long index) {
    return new SplittableRandom(derive(seed, index)).split();
  }

  /** A seed for a part of the work that needs several streams of its own. */
  public static long derive(long seed, long index) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() ^ index).nextLong();
  }
}
