package org.hasten.priors;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.hasten.api.Range;
import org.hasten.api.prior.Prior;
import org.hasten.api.prior.PriorValues;
import org.hasten.api.prior.ScalarDensity;
import org.osgi.service.component.annotations.Component;

/** ln y is normal(meanlog, sdlog). */
@Component(service = Prior.class)
public final class Lognormal extends Family {
  public Lognormal() {
    super(
        "lognormal",
        "Positive, and known to within a factor; the median is exp(meanlog)",
        real("meanlog"),
        positive("sdlog"));
  }

  @Override
  public ScalarDensity density(PriorValues values) {
    double meanlog = values.number(0);
    double sdlog = values.number(1);
    return new Density(meanlog, sdlog, -Math.log(sdlog * Math.sqrt(2 * Math.PI)));
  }

  private record Density(double meanlog, double sdlog, double logConstant)
      implements ScalarDensity {
    @Override
    public Range support() {
      return Range.POSITIVE;
    }

    @Override
    public double logDensity(double y) {
      double log = Math.log(y);
      double w = (log - meanlog) / sdlog;
      return y > 0 ? logConstant - log - 0.5 * w * w : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double derivative(double y) {
      return ((meanlog - Math.log(y)) / sdlog / sdlog - 1) / y;
    }

    @Override
    public double cdf(double y) {
      return y <= 0 ? 0 : 0.5 * Erfc.value((meanlog - Math.log(y)) / (sdlog * Math.sqrt(2)));
    }

    @Override
    public double survival(double y) {
      return y <= 0 ? 1 : 0.5 * Erfc.value((Math.log(y) - meanlog) / (sdlog * Math.sqrt(2)));
    }

    @Override
    public double quantile(double probability) {
      return Math.exp(meanlog - sdlog * Math.sqrt(2) * InverseErfc.value(2 * probability));
    }
  }
}
