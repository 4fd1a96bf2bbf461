package org.hasten.engine.prior;

import java.util.random.RandomGenerator;
import org.hasten.api.prior.PriorDensity;
import org.hasten.engine.plugin.Guard;

/** A plug-in's density of a family of parameters. Its faults name the plug-in. */
record GuardedJointDensity(PriorDensity whole, Guard guard) implements PriorDensity {
  @Override
  public int dimension() {
    return guard.call(whole::dimension);
  }

  @Override
  public double logDensity(double[] values) {
    try {
      return guard.counted(whole.logDensity(values));
    } catch (Throwable thrown) {
      throw guard.blame(thrown);
    }
  }

  @Override
  public void gradient(double[] values, double[] gradient) {
    try {
      whole.gradient(values, gradient);
    } catch (Throwable thrown) {
      throw guard.blame(thrown);
    }
  }

  @Override
  public void draw(RandomGenerator random, double[] values) {
    try {
      whole.draw(random, values);
    } catch (Throwable thrown) {
      throw guard.blame(thrown);
    }
  }
}
