package org.hasten.distributions;

import org.hasten.api.Parameter;
import org.hasten.api.model.Batch;
import org.hasten.api.model.LifeDistribution;
import org.hasten.api.model.LifeFunction;
import org.osgi.service.component.annotations.Component;

/** Survival Phi(-w), where w = 2 sinh(z / 2) / a and a is the shape. */
@Component(service = LifeDistribution.class)
public final class BirnbaumSaunders extends Described {
  public BirnbaumSaunders() {
    super(
        "birnbaum_saunders",
        "Fatigue life: a crack that grows by random steps to a critical length",
        Parameter.positive("shape", "Larger is more scatter; when small, the sd of ln life"));
  }

  @Override
  double value(LifeFunction function, double z, double[] shape) {
    return value(function, twiceSinhOfHalf(z), shape[0]);
  }

  @Override
  public double quantile(double probability, double[] shape) {
    double sinh = 0.5 * shape[0] * NormalLaw.INSTANCE.quantile(probability);
    double size = Math.abs(sinh);
    double asinh = Math.log1p(size + size / (1 / size + Math.hypot(1, 1 / size)));
    return Math.copySign(2 * asinh, sinh);
  }

  @Override
  public double logMean(double[] shape) {
    return Math.log1p(0.5 * shape[0] * shape[0]);
  }

  @Override
  public void evaluate(LifeFunction function, double[] shape, Batch batch, int from, int to) {
    double a = shape[0];
    boolean density = function == LifeFunction.LOG_DENSITY;
    for (int i = from; i < to; i++) {
      double twiceSinh = twiceSinhOfHalf(batch.z()[i]);
      batch.value()[i] = value(function, twiceSinh, a);
      if (batch.wantsGradient()) {
        double w = twiceSinh / a;
        double cosh = cosh(twiceSinh);
        double slope = NormalLaw.INSTANCE.slope(function, w, batch.value()[i]);
        double byZ = slope * cosh / a + (density ? 0.25 * twiceSinh / cosh : 0);
        batch.byZ()[i] = Elementary.zeroIfUndefined(byZ);
        batch.byShape(0)[i] = Elementary.zeroIfUndefined(-(slope * w + (density ? 1 : 0)) / a);
      }
    }
  }

  private static double value(LifeFunction function, double twiceSinh, double a) {
    double normal = NormalLaw.INSTANCE.value(function, twiceSinh / a);
    return function == LifeFunction.LOG_DENSITY && normal > Double.NEGATIVE_INFINITY
        ? normal + Math.log(cosh(twiceSinh) / a)
        : normal;
  }

  private static double twiceSinhOfHalf(double z) {
    double grown = Elementary.expm1(0.5 * Math.abs(z));
    return Math.copySign(
        grown == Double.POSITIVE_INFINITY ? grown : grown + grown / (grown + 1), z);
  }

  /** The square would overflow long after the 1 has ceased to count. */
  private static double cosh(double twiceSinh) {
    double sinh = 0.5 * Math.abs(twiceSinh);
    return sinh > 1e9 ? sinh : Math.sqrt(1 + sinh * sinh);
  }
}
