package org.example.extras;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.hasten.api.sampling.Chain;
import org.hasten.api.sampling.ChainSetup;
import org.hasten.api.sampling.Sampler;
import org.hasten.api.sampling.Space;
import org.hasten.api.sampling.Target;
import org.osgi.service.component.annotations.Component;

/**
 * Slice sampling along lines in random directions. The directions come from the whitening that
 * Hasten offers, so there is nothing to tune.
 */
@Component
public final class HitAndRun implements Sampler {
  private static final int WARM_UP = 200;

  @Override
  public String name() {
    return "hit_and_run";
  }

  @Override
  public String description() {
    return "Slice sampling along lines in random directions";
  }

  @Override
  public Chain start(Target target, ChainSetup setup) {
    double[] natural = setup.startPoint();
    Chain chain = new Walk(target.unconstrained(), setup.random(), natural);
    for (int i = 0; i < setup.warmup().orElse(WARM_UP); i++) {
      chain.next(natural);
    }
    return chain;
  }

  /** All state lives here: one sampler serves many chains at once. */
  private static final class Walk implements Chain {
    /** The first bracket's length, in multiples of the direction. */
    private static final double BRACKET = 8;

    private final Space space;
    private final RandomGenerator random;
    private final double[][] whitening;
    private final double[] point;
    private double logDensity;

    Walk(Space space, RandomGenerator random, double[] start) {
      this.space = space;
      this.random = random;
      whitening = space.whitening();
      point = new double[space.dimension()];
      space.fromNatural(start, point);
      logDensity = space.logDensity(point);
    }

    @Override
    public void next(double[] natural) {
      for (int line = 0; line < point.length; line++) {
        moveAlong(direction());
      }
      space.toNatural(point, natural);
    }

    private double[] direction() {
      double[] direction = new double[point.length];
      for (int j = 0; j < point.length; j++) {
        double normal = random.nextGaussian();
        for (int i = j; i < point.length; i++) {
          direction[i] += whitening[i][j] * normal;
        }
      }
      return direction;
    }

    /** Each miss shrinks the bracket towards the current point, which is within the slice. */
    private void moveAlong(double[] direction) {
      double level = logDensity - random.nextExponential();
      double from = -BRACKET * random.nextDouble();
      double to = from + BRACKET;
      double[] trial = new double[point.length];
      while (true) {
        double distance = from + (to - from) * random.nextDouble();
        Arrays.setAll(trial, i -> point[i] + distance * direction[i]);
        double there = space.logDensity(trial);
        if (there >= level) {
          System.arraycopy(trial, 0, point, 0, point.length);
          logDensity = there;
          return;
        }
        if (distance < 0) {
          from = distance;
        } else {
          to = distance;
        }
      }
    }
  }
}
