package org.hasten.tests.plugins;

import java.util.Map;
import java.util.random.RandomGenerator;
import org.hasten.api.sampling.Chain;
import org.hasten.api.sampling.ChainSetup;
import org.hasten.api.sampling.Sampler;
import org.hasten.api.sampling.Space;
import org.hasten.api.sampling.Target;

/** A random walk that reports its edition among its statistics. */
public final class TrialSampler implements Sampler {
  private static final int STEPS = 10;

  private final int edition;

  public TrialSampler(Map<String, Object> properties) {
    edition = (Integer) properties.get("edition");
  }

  @Override
  public String name() {
    return "trial";
  }

  @Override
  public String description() {
    return "A plain random walk";
  }

  @Override
  public Chain start(Target target, ChainSetup setup) {
    return new Walk(target.unconstrained(), setup.random(), edition);
  }

  private static final class Walk implements Chain {
    private final Space space;
    private final RandomGenerator random;
    private final int edition;
    private final double[][] whitening;
    private double[] point;
    private double logDensity;

    Walk(Space space, RandomGenerator random, int edition) {
      this.space = space;
      this.random = random;
      this.edition = edition;
      whitening = space.whitening();
      point = space.centre();
      logDensity = space.logDensity(point);
    }

    @Override
    public void next(double[] natural) {
      for (int step = 0; step < STEPS; step++) {
        double[] trial = point.clone();
        for (int j = 0; j < trial.length; j++) {
          double move = 2 * random.nextGaussian();
          for (int i = j; i < trial.length; i++) {
            trial[i] += whitening[i][j] * move;
          }
        }
        double there = space.logDensity(trial);
        if (Math.log(random.nextDouble()) < there - logDensity) {
          point = trial;
          logDensity = there;
        }
      }
      space.toNatural(point, natural);
    }

    @Override
    public Map<String, Double> statistics() {
      return Map.of("edition", (double) edition);
    }
  }
}
