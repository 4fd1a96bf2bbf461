package org.hasten.testkit.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.testkit.checks.Trials.assertFails;
import static org.hasten.testkit.checks.Trials.failuresOf;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.hasten.api.Parameter;
import org.hasten.api.Plugin;
import org.hasten.api.Range;
import org.hasten.api.diagnostics.Diagnostic;
import org.hasten.api.diagnostics.Finding;
import org.hasten.api.diagnostics.Subject;
import org.hasten.api.model.AccelerationModel;
import org.hasten.api.model.Argument;
import org.hasten.api.prior.Prior;
import org.hasten.api.prior.PriorArgument;
import org.hasten.api.prior.PriorDensity;
import org.hasten.api.prior.PriorValues;
import org.hasten.api.prior.ScalarDensity;
import org.hasten.api.sampling.Draws;
import org.junit.jupiter.api.Test;

/** Sound and unsound acceleration models, priors and diagnostics. */
class OtherKindsTest {
  @Test
  void checksAnAccelerationModel() {
    assertThat(failuresOf(new Power(false, 1))).isEmpty();
    assertFails(
        new Power(false, -1), "the gradient matches finite differences", "in power at load = ");
    assertFails(new Power(true, 1), "it is linear if it says so", "logLife at load");
  }

  @Test
  void checksAScalarPrior() {
    assertThat(failuresOf(new Given(new Decay(0, 1)))).isEmpty();
    assertFails(
        new Given(new Decay(0.001, 1)), "the density integrates to 1", "the integral of trial()");
    assertFails(
        new Given(new Decay(0, 1.001)),
        "the density matches the distribution function",
        "the area under");
  }

  @Test
  void checksAJointPrior() {
    assertThat(failuresOf(new Given(new SortedPair(Math.log(2), 1)))).isEmpty();
    assertFails(new Given(new SortedPair(0, 1)), "the draws follow the density", "standard errors");
    assertFails(
        new Given(new SortedPair(Math.log(2), 1.5)),
        "the draws follow the density",
        "standard errors");
  }

  @Test
  void checksADiagnostic() {
    assertThat(
            failuresOf(new Counter("draws", subject -> subject.draws().map(Draws::size).orElse(0))))
        .isEmpty();
    String wellFormed = "its findings are well formed, whatever it is given";
    assertFails(new Counter("Draws", subject -> 1), wellFormed, "\"Draws\" is not in snake_case");
    assertFails(
        new Counter("draws", subject -> subject.draws().orElseThrow().size()),
        wellFormed,
        "given nothing at all");
    assertFails(
        new Counter("draws", subject -> subject.wantsCharts() ? 1 : 2),
        "its figures and warnings do not depend on whether charts are wanted",
        "changes with charts");
  }

  private interface Trial extends Plugin {
    @Override
    default String name() {
      return "trial";
    }

    @Override
    default String description() {
      return "For tests";
    }
  }

  /** The term load^power. */
  private record Power(boolean linear, double gradientFactor) implements AccelerationModel, Trial {
    @Override
    public List<Argument> arguments() {
      return List.of(Argument.number("load", Range.POSITIVE));
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.real("power", "The power"));
    }

    @Override
    public double logLife(double[] load, double[] power) {
      return Math.pow(load[0], power[0]);
    }

    @Override
    public void gradient(double[] load, double[] power, double[] gradient) {
      gradient[0] = gradientFactor * Math.log(load[0]) * logLife(load, power);
    }
  }

  private record Given(PriorDensity density) implements Prior, Trial {
    @Override
    public List<PriorArgument> arguments() {
      return List.of();
    }

    @Override
    public PriorDensity density(PriorValues values) {
      return density;
    }
  }

  /** The unit exponential, if the constant is 0 and the rate 1. */
  private record Decay(double logConstant, double rateInCdf) implements ScalarDensity {
    @Override
    public Range support() {
      return Range.POSITIVE;
    }

    @Override
    public double logDensity(double y) {
      return y > 0 ? logConstant - y : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double cdf(double y) {
      return y > 0 ? -Math.expm1(-rateInCdf * y) : 0;
    }
  }

  /** Two unit exponentials in order, if the constant is ln 2 and the stretch 1. */
  private record SortedPair(double logConstant, double stretch) implements PriorDensity {
    @Override
    public int dimension() {
      return 2;
    }

    @Override
    public double logDensity(double[] y) {
      return y[0] > 0 && y[1] > y[0] ? logConstant - y[0] - y[1] : Double.NEGATIVE_INFINITY;
    }

    @Override
    public void draw(RandomGenerator random, double[] y) {
      Arrays.setAll(y, j -> stretch * random.nextExponential());
      Arrays.sort(y);
    }
  }

  private record Counter(String key, ToDoubleFunction<Subject> figure)
      implements Diagnostic, Trial {
    @Override
    public List<Finding> examine(Subject subject) {
      return List.of(
          Finding.builder("count", "Count", Finding.Topic.CONVERGENCE)
              .figure(key, figure.applyAsDouble(subject))
              .build());
    }
  }
}
