package org.hasten.testkit.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.hasten.api.Parameter;
import org.hasten.api.Range;
import org.hasten.api.numerics.Calculus;
import org.hasten.api.numerics.Logs;
import org.hasten.api.prior.ScalarDensity;
import org.hasten.api.sampling.Space;
import org.hasten.api.sampling.Target;

/**
 * A normalised density with known moments, as a {@link Target}. Its prior is a wide logistic law in
 * the unconstrained coordinates, and its likelihood is the rest, so its evidence is 1.
 */
public final class KnownPosterior implements Target {
  /** In the posterior's standard deviations. */
  private static final double PRIOR_SCALE = 4;

  private final List<Parameter> parameters;
  private final double[][] whitening;
  private final ToDoubleFunction<double[]> logDensity;
  private final List<WidePrior> priors = new ArrayList<>();

  /**
   * Makes a target.
   *
   * @param parameters each starts at the mode of the unconstrained density
   * @param whitening the rows of the normal approximation's Cholesky factor there
   * @param logDensity of the natural parameters, inside their ranges
   */
  public KnownPosterior(
      List<Parameter> parameters, double[][] whitening, ToDoubleFunction<double[]> logDensity) {
    this.parameters = List.copyOf(parameters);
    this.whitening =
        Arrays.stream(whitening)
            .map(row -> Arrays.copyOf(row, parameters.size()))
            .toArray(double[][]::new);
    this.logDensity = logDensity;
    for (int j = 0; j < parameters.size(); j++) {
      Range range = parameters.get(j).range();
      double sd = Math.sqrt(Arrays.stream(whitening[j]).map(entry -> entry * entry).sum());
      priors.add(
          new WidePrior(range, range.toReal(parameters.get(j).start()) + sd, PRIOR_SCALE * sd));
    }
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public Space natural() {
    return new Coordinates(true);
  }

  @Override
  public Space unconstrained() {
    return new Coordinates(false);
  }

  @Override
  public Optional<ScalarDensity> prior(int parameter) {
    return Optional.of(priors.get(parameter));
  }

  @Override
  public void drawPrior(RandomGenerator random, double[] natural) {
    Arrays.setAll(natural, j -> priors.get(j).quantile(random.nextDouble(Double.MIN_NORMAL, 1)));
  }

  private Range range(int parameter) {
    return parameters.get(parameter).range();
  }

  private record WidePrior(Range support, double centre, double scale) implements ScalarDensity {
    @Override
    public double logDensity(double value) {
      if (!support.contains(value)) {
        return Double.NEGATIVE_INFINITY;
      }
      double z = (support.toReal(value) - centre) / scale;
      return z - 2 * Logs.onePlusExp(z) - Math.log(scale * support.stretchAt(value));
    }

    @Override
    public double cdf(double value) {
      if (!support.contains(value)) {
        return value <= support.low() ? 0 : 1;
      }
      return 1 / (1 + Math.exp((centre - support.toReal(value)) / scale));
    }

    @Override
    public double quantile(double probability) {
      return support.fromReal(centre + scale * Range.UNIT.toReal(probability));
    }
  }

  private final class Coordinates implements Space {
    private final boolean natural;
    private final double[] values = new double[parameters.size()];

    Coordinates(boolean natural) {
      this.natural = natural;
    }

    @Override
    public int dimension() {
      return values.length;
    }

    @Override
    public double logPrior(double[] point) {
      double sum = enter(point);
      for (int j = 0; j < values.length; j++) {
        sum += priors.get(j).logDensity(values[j]);
      }
      return sum;
    }

    @Override
    public double logLikelihood(double[] point) {
      double value = logDensity(point);
      return Double.isFinite(value) ? value - logPrior(point) : value;
    }

    @Override
    public double logDensity(double[] point) {
      double logJacobian = enter(point);
      double value =
          Double.isFinite(logJacobian)
              ? logJacobian + logDensity.applyAsDouble(values)
              : logJacobian;
      return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
    }

    @Override
    public double logDensity(double[] point, double[] gradient) {
      double[] moved = point.clone();
      Arrays.setAll(
          gradient,
          j -> Calculus.partial(this::logDensity, moved, j, natural ? range(j) : Range.REAL));
      return logDensity(point);
    }

    @Override
    public void toNatural(double[] point, double[] result) {
      Arrays.setAll(result, j -> natural ? point[j] : range(j).fromReal(point[j]));
    }

    @Override
    public void fromNatural(double[] given, double[] point) {
      Arrays.setAll(point, j -> natural ? given[j] : range(j).toReal(given[j]));
    }

    @Override
    public double[] centre() {
      double[] centre = new double[values.length];
      fromNatural(parameters.stream().mapToDouble(Parameter::start).toArray(), centre);
      return centre;
    }

    @Override
    public double[][] whitening() {
      double[][] rows = new double[values.length][];
      for (int j = 0; j < rows.length; j++) {
        double stretch = natural ? range(j).stretchAt(parameters.get(j).start()) : 1;
        rows[j] = Arrays.stream(whitening[j]).map(entry -> entry * stretch).toArray();
      }
      return rows;
    }

    /** Sets the natural values, and returns the log Jacobian: negative infinity out of range. */
    private double enter(double[] point) {
      toNatural(point, values);
      double jacobian = 1;
      for (int j = 0; j < values.length; j++) {
        if (!range(j).contains(values[j])) {
          return Double.NEGATIVE_INFINITY;
        }
        jacobian *= natural ? 1 : range(j).stretchAt(values[j]);
      }
      return Math.log(jacobian);
    }
  }
}
