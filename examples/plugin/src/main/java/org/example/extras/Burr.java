package org.example.extras;

import java.util.List;
import org.hasten.api.Parameter;
import org.hasten.api.model.LifeDistribution;
import org.hasten.api.numerics.Logs;
import org.osgi.service.component.annotations.Component;

/**
 * Burr's type XII, with survival (1 + e^(b z) / k)^-k for shape b and tail k. Dividing by k keeps
 * the scale in place as k grows, which makes the two easier to tell apart.
 */
@Component
public final class Burr implements LifeDistribution {
  @Override
  public String name() {
    return "burr";
  }

  @Override
  public String description() {
    return "Weibull lives whose strength varies from unit to unit";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.positive("shape", "The Weibull slope of the early failures"),
        Parameter.positive("tail", "1 is the loglogistic; a large value nears the Weibull"));
  }

  @Override
  public double logDensity(double z, double[] shape) {
    return Math.log(shape[0]) + shape[0] * z - (shape[1] + 1) * logBase(z, shape);
  }

  @Override
  public double logSurvival(double z, double[] shape) {
    return -shape[1] * logBase(z, shape);
  }

  /** ln(1 + e^(b z) / k), in a form that neither overflows nor rounds to 0. */
  private static double logBase(double z, double[] shape) {
    return Logs.onePlusExp(shape[0] * z - Math.log(shape[1]));
  }
}
