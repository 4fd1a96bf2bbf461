package org.hasten.ordered;

import java.util.List;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.hasten.api.Range;
import org.hasten.api.numerics.Logs;
import org.hasten.api.prior.Prior;
import org.hasten.api.prior.PriorArgument;
import org.hasten.api.prior.PriorValues;
import org.hasten.api.prior.ScalarDensity;
import org.osgi.service.component.annotations.Component;

/** exp(-y) is beta(a, b): the density is proportional to exp(-a y) (1 - exp(-y))^(b - 1). */
@Component(service = Prior.class)
public final class LogBetaPrior implements Prior {
  /** Beyond this, exp(-y) underflows, and the tail's leading term is exact. */
  private static final double FAR = 700;

  @Override
  public String name() {
    return "log_beta";
  }

  @Override
  public String description() {
    return "Positive, such that exp(-y) is beta(a, b); the shape's partner to ordered_dirichlet";
  }

  @Override
  public List<PriorArgument> arguments() {
    return List.of(
        PriorArgument.number("a", Range.POSITIVE), PriorArgument.number("b", Range.POSITIVE));
  }

  @Override
  public ScalarDensity density(PriorValues values) {
    return of(values.number(0), values.number(1));
  }

  public static ScalarDensity of(double a, double b) {
    return new Density(a, b, -LogBeta.value(a, b));
  }

  private record Density(double a, double b, double logConstant) implements ScalarDensity {
    @Override
    public Range support() {
      return Range.POSITIVE;
    }

    @Override
    public double logDensity(double y) {
      return Range.POSITIVE.contains(y)
          ? logConstant - a * y + (b - 1) * Logs.oneMinusExp(-y)
          : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double derivative(double y) {
      return (b - 1) / Math.expm1(y) - a;
    }

    /** Each tail comes from whichever of exp(-y) and 1 - exp(-y) is the smaller. */
    @Override
    public double cdf(double y) {
      if (y > FAR) {
        return 1 - survival(y);
      }
      return y > Math.log(2)
          ? RegularizedBeta.complement(Math.exp(-y), a, b)
          : RegularizedBeta.value(-Math.expm1(-Math.max(y, 0)), b, a);
    }

    @Override
    public double survival(double y) {
      if (y > FAR) {
        return Math.exp(logConstant - a * y) / a;
      }
      return y > Math.log(2)
          ? RegularizedBeta.value(Math.exp(-y), a, b)
          : RegularizedBeta.complement(-Math.expm1(-Math.max(y, 0)), b, a);
    }
  }
}
