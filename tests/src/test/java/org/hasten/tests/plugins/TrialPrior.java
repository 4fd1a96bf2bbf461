package org.hasten.tests.plugins;

import java.util.List;
import java.util.Map;
import org.hasten.api.Range;
import org.hasten.api.prior.Prior;
import org.hasten.api.prior.PriorArgument;
import org.hasten.api.prior.PriorDensity;
import org.hasten.api.prior.PriorValues;
import org.hasten.api.prior.ScalarDensity;

/** A narrow logistic density around the edition times its argument. */
public final class TrialPrior implements Prior {
  private static final double SCALE = 0.001;

  private final int edition;

  public TrialPrior(Map<String, Object> properties) {
    edition = (Integer) properties.get("edition");
  }

  @Override
  public String name() {
    return "trial";
  }

  @Override
  public String description() {
    return "Nearly certain of a multiple of its argument";
  }

  @Override
  public List<PriorArgument> arguments() {
    return List.of(PriorArgument.number("unit", Range.REAL));
  }

  @Override
  public PriorDensity density(PriorValues values) {
    return new Logistic(edition * values.number(0));
  }

  private record Logistic(double centre) implements ScalarDensity {
    @Override
    public Range support() {
      return Range.REAL;
    }

    @Override
    public double logDensity(double value) {
      double distance = Math.abs(value - centre) / SCALE;
      return -distance - 2 * Math.log1p(Math.exp(-distance)) - Math.log(SCALE);
    }

    @Override
    public double cdf(double value) {
      return 1 / (1 + Math.exp((centre - value) / SCALE));
    }
  }
}
