package org.example.extras;

import java.util.List;
import org.hasten.api.Range;
import org.hasten.api.prior.Prior;
import org.hasten.api.prior.PriorArgument;
import org.hasten.api.prior.PriorValues;
import org.hasten.api.prior.ScalarDensity;
import org.osgi.service.component.annotations.Component;

/** The three-point estimate: a density that rises in a line to its mode and falls in another. */
@Component
public final class Triangular implements Prior {
  @Override
  public String name() {
    return "triangular";
  }

  @Override
  public String description() {
    return "From the lowest, the likeliest and the highest value";
  }

  @Override
  public List<PriorArgument> arguments() {
    return List.of(
        PriorArgument.number("low", Range.REAL),
        PriorArgument.number("mode", Range.REAL),
        PriorArgument.number("high", Range.REAL));
  }

  @Override
  public ScalarDensity density(PriorValues values) {
    double low = values.number(0);
    double mode = values.number(1);
    double high = values.number(2);
    if (!(low < mode && mode < high)) {
      throw new IllegalArgumentException("low, mode and high must rise, in that order");
    }
    return new Triangle(low, mode, high);
  }

  private record Triangle(double low, double mode, double high) implements ScalarDensity {
    @Override
    public Range support() {
      return new Range(low, high);
    }

    @Override
    public double logDensity(double y) {
      return Math.log(2 * height(y) / (high - low));
    }

    @Override
    public double cdf(double y) {
      if (y <= low || y >= high) {
        return y <= low ? 0 : 1;
      }
      return y < mode
          ? height(y) * (y - low) / (high - low)
          : 1 - height(y) * (high - y) / (high - low);
    }

    /** The density as a share of its peak. */
    private double height(double y) {
      return Math.max(0, y < mode ? (y - low) / (mode - low) : (high - y) / (high - mode));
    }
  }
}
