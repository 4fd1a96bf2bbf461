package org.hasten.testkit.checks;

import java.util.List;
import org.hasten.api.Parameter;
import org.hasten.api.model.LifeDistribution;
import org.hasten.api.numerics.Logs;

/** A sound minimal distribution, the loglogistic, for tests to spoil. */
class Logistic implements LifeDistribution {
  @Override
  public String name() {
    return "trial";
  }

  @Override
  public String description() {
    return "For tests";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.positive("slope", "Steepness"));
  }

  @Override
  public double logDensity(double z, double[] shape) {
    return Math.log(shape[0]) + shape[0] * z - 2 * Logs.onePlusExp(shape[0] * z);
  }

  @Override
  public double logSurvival(double z, double[] shape) {
    return -Logs.onePlusExp(shape[0] * z);
  }
}
