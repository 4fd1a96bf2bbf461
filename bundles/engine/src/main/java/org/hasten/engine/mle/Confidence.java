package org.hasten.engine.mle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.hasten.api.Monitor;
import org.hasten.api.Range;
import org.hasten.api.Warning;
import org.hasten.api.Words;
import org.hasten.api.analysis.Maximum;
import org.hasten.api.result.Estimate;
import org.hasten.api.study.FitSettings;
import org.hasten.engine.coordinates.Coordinates;
import org.hasten.engine.coordinates.Ground;
import org.hasten.engine.coordinates.Surface;
import org.hasten.engine.model.Layout;
import org.hasten.engine.numerics.Normal;
import org.hasten.engine.numerics.Once;
import org.hasten.engine.numerics.Vectors;
import org.hasten.engine.predict.Quantity;
import org.hasten.engine.predict.Scale;

/** Standard errors and confidence limits around one maximum. It may be shared between threads. */
public final class Confidence {
  private final Ground ground;
  private final Layout layout;
  private final Summit summit;
  private final FitSettings fit;
  private final Monitor monitor;
  private final double z;

  /** The gradient that has slope 1 along one direction of the basis, and 0 along the others. */
  private final double[][] duals;

  private final Set<String> lost = new ConcurrentSkipListSet<>();
  private final AtomicBoolean aboveSummit = new AtomicBoolean();

  public Confidence(Ground ground, Summit summit, Monitor monitor) {
    this.ground = ground;
    this.summit = summit;
    this.monitor = monitor;
    layout = ground.layout();
    fit = ground.structure().study().fit();
    z = -Normal.quantile(fit.tail());
    duals =
        new LUDecomposition(new Array2DRowRealMatrix(summit.basis()), 0)
            .getSolver()
            .getInverse()
            .transpose()
            .getData();
  }

  public Estimate of(Quantity quantity) {
    return interval(quantity, -1, true);
  }

  /** The estimates, with the inverse observed information of the parameters as they are named. */
  public Maximum maximum() {
    double[] point = layout.point(summit.theta());
    double[][] slopes = new double[point.length][];
    Arrays.setAll(
        slopes,
        i -> traced(named(i, Scale.IDENTITY), layout.free(i)).slopes(summit.point(), point[i]));
    return new Maximum(
        summit.value(),
        Vectors.boxed(point),
        Arrays.stream(slopes).map(row -> Vectors.boxed(Vectors.project(slopes, row))).toList());
  }

  Estimate ofParameter(int coordinate) {
    Range range = layout.get(layout.free(coordinate)).range();
    Scale scale =
        range.equals(Range.POSITIVE)
            ? Scale.LOG
            : range.equals(Range.UNIT) ? Scale.SHARE : Scale.IDENTITY;
    Estimate found = interval(named(coordinate, scale), layout.free(coordinate), true);
    return new Estimate(
        found.estimate(),
        found.se(),
        Math.max(found.lower(), range.low()),
        Math.min(found.upper(), range.high()));
  }

  /** Its interval reaches 0, and its log is no use, unless this test statistic rules 0 out. */
  Estimate ofGroupSd(double statistic) {
    int coordinate = layout.coordinateOf(layout.groupSd());
    boolean onEdge = MaximumSearch.onEdge(ground, summit, coordinate);
    if (!onEdge && (statistic > z * z || !byLikelihoodRatio())) {
      return ofParameter(coordinate);
    }
    Estimate found = interval(named(coordinate, Scale.IDENTITY), layout.groupSd(), false);
    return new Estimate(
        onEdge ? 0 : found.estimate(),
        found.se(),
        fit.sides() == FitSettings.Sides.UPPER ? Double.NaN : 0,
        found.upper());
  }

  /**
   * How many standard errors, or the like by the likelihood ratio, the estimate is above a value.
   */
  double signedRoot(Quantity quantity, double threshold) {
    Limits limits = new Limits(quantity, -1);
    double estimate = limits.estimate;
    if (!limits.profiled() || Double.isInfinite(estimate)) {
      return Double.isInfinite(estimate) ? estimate : (estimate - threshold) / limits.se;
    }
    int side = threshold > estimate ? 1 : -1;
    double root = ProfileWalk.rootAt(limits.path(side), Math.abs(threshold - estimate));
    if (Double.isNaN(root)) {
      lost.add(quantity.name());
    }
    return -side * root;
  }

  /** The estimate and both limits on the quantity's scale, whichever sides the study asks for. */
  double[] realLimits(Quantity quantity) {
    Limits limits = new Limits(quantity, -1);
    return new double[] {limits.on(-1), limits.estimate, limits.on(1)};
  }

  /** The normal score of each limit. */
  double score() {
    return z;
  }

  /** A Wald interval from a value and a standard error on the scale. */
  Estimate wald(Scale scale, double estimate, double se) {
    return assemble(scale, estimate, se, side -> estimate + side * z * se);
  }

  /** The interval of a quantity that has a normal error of its own as well. */
  Estimate withExtraError(Quantity quantity, double error) {
    Limits limits = new Limits(quantity, -1);
    return assemble(
        quantity.scale(),
        limits.estimate,
        Math.hypot(limits.se, error),
        side -> limits.estimate + side * Math.hypot(limits.on(side) - limits.estimate, z * error));
  }

  /** About the intervals found so far. */
  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (!lost.isEmpty()) {
      warnings.add(
          new Warning(
              "limit_not_found",
              "A likelihood-ratio limit could not be found for "
                  + Words.and(lost.stream().limit(8).toList())
                  + ", and is left out. The likelihood is far from normal there: use the Bayesian interval."));
    }
    if (aboveSummit.get()) {
      warnings.add(
          new Warning(
              "local_maximum",
              "The estimates are a local maximum: the search for their limits met a higher likelihood. Use the Bayesian answer, or a simpler model."));
    }
    return warnings;
  }

  private Estimate interval(Quantity quantity, int parameter, boolean searchesBelow) {
    Limits limits = new Limits(quantity, parameter);
    return assemble(
        quantity.scale(),
        limits.estimate,
        limits.se,
        side -> side < 0 && !searchesBelow ? Double.NaN : limits.on(side));
  }

  private Estimate assemble(Scale scale, double estimate, double se, IntToDoubleFunction limit) {
    int up = scale == Scale.RELIABILITY ? -1 : 1;
    double lower = fit.sides() == FitSettings.Sides.UPPER ? Double.NaN : limit.applyAsDouble(-up);
    double upper = fit.sides() == FitSettings.Sides.LOWER ? Double.NaN : limit.applyAsDouble(up);
    return new Estimate(
        scale.fromReal(estimate),
        se * scale.stretch(estimate),
        scale.fromReal(lower),
        scale.fromReal(upper));
  }

  private Quantity named(int coordinate, Scale scale) {
    return new Quantity(
        layout.get(layout.free(coordinate)).name(),
        scale,
        point -> scale.toReal(point[coordinate]));
  }

  private Traced traced(Quantity quantity, int parameter) {
    return new Traced(
        layout, new Coordinates(ground.standard()), summit, duals, quantity, parameter);
  }

  private boolean byLikelihoodRatio() {
    return fit.intervals() == FitSettings.Intervals.LIKELIHOOD_RATIO;
  }

  /** One quantity's limits, on its scale. */
  private final class Limits {
    final double estimate;
    final double se;
    private final String name;
    private final Traced traced;
    private final double[] slopes;
    private final Once<Surface> surface = new Once<>();

    Limits(Quantity quantity, int parameter) {
      name = quantity.name();
      traced = traced(quantity, parameter);
      estimate = traced.value(summit.point());
      double[] atSummit = traced.slopes(summit.point(), estimate);
      se = Vectors.length(atSummit);
      // On a fold, a quantity may have no slope and yet depend on the parameters.
      double[] beside = summit.offFolds(summit.point());
      double[] offFold =
          Arrays.equals(beside, summit.point())
              ? atSummit
              : traced.slopes(beside, traced.value(beside));
      slopes = Vectors.length(offFold) > 2 * se ? offFold : atSummit;
    }

    /**
     * Below this size slopes are rounding error: the quantity does not depend on the parameters.
     */
    boolean profiled() {
      return byLikelihoodRatio()
          && Vectors.length(slopes)
              > 1e-9 * (traced.scale() == Scale.IDENTITY ? Math.abs(estimate) : 1);
    }

    ProfilePath path(int side) {
      return new ProfilePath(
          surface.get(() -> MaximumSearch.surface(ground, summit.refinement(), monitor)),
          summit,
          traced,
          slopes,
          side);
    }

    double on(int side) {
      if (!Double.isFinite(se)) {
        return Double.NaN;
      }
      double limit = estimate + side * z * se;
      if (profiled()) {
        ProfilePath path = path(side);
        limit = ProfileWalk.limit(path, z);
        if (path.aboveSummit()) {
          aboveSummit.set(true);
        }
        if (Double.isNaN(limit)) {
          lost.add(name);
        }
      }
      return traced.scale() == Scale.LOG && Scale.LOG.beyondAll(limit, estimate, se)
          ? side * Double.POSITIVE_INFINITY
          : limit;
    }
  }
}
