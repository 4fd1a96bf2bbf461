package org.hasten.tests.plugins;

import java.util.List;
import org.hasten.api.Parameter;
import org.hasten.api.model.LifeDistribution;
import org.hasten.api.numerics.Logs;

/** The loglogistic again, with nothing but the two formulas that a plug-in must give. */
public final class BareLoglogistic implements LifeDistribution {
  @Override
  public String name() {
    return "bare";
  }

  @Override
  public String description() {
    return "The loglogistic, with every default of the API";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.positive("shape", "Larger is less scatter"));
  }

  @Override
  public double logDensity(double z, double[] shape) {
    return Math.log(shape[0]) + shape[0] * z + 2 * logSurvival(z, shape);
  }

  @Override
  public double logSurvival(double z, double[] shape) {
    return -Logs.onePlusExp(shape[0] * z);
  }
}
