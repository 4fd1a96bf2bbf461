package org.hasten.engine.mle;

import java.util.Arrays;
import org.hasten.engine.coordinates.Surface;
import org.hasten.engine.numerics.Climb;
import org.hasten.engine.numerics.Objective;
import org.hasten.engine.numerics.Vectors;
import org.hasten.engine.predict.Scale;
import org.jspecify.annotations.Nullable;

/**
 * Finds points on one side of a quantity's profile likelihood. Whatever maximises the
 * log-likelihood less a quadratic penalty on the quantity lies exactly on the profile, and the
 * penalty's pull is the profile's slope there; so no parameter need be solved for.
 */
final class ProfilePath {
  /** The penalty's curvature over the profile's own. */
  private static final double STIFFNESS = 25;

  final double estimate;
  final double se;
  final int side;
  final Scale scale;
  final Station origin;

  private final Surface surface;
  private final Summit summit;
  private final Traced quantity;
  private boolean aboveSummit;
  private double fallAtInfinity = Double.POSITIVE_INFINITY;

  /** A point on the profile. */
  static final class Station {
    /** How far the quantity is from its estimate. */
    double distance;

    /** The square root of twice the fall in log-likelihood; infinite if the search failed. */
    double root;

    /** The distance over which the root rises by 1 here. */
    double run;

    /** Whether the search ended because the slope vanished, and not just for want of progress. */
    boolean level = true;

    private final double[] point;
    private final double[] heading;
    private final double[][] basis;

    private Station(double[] point, double[] heading, double[][] basis) {
      this.point = point;
      this.heading = heading;
      this.basis = basis;
    }

    /** Where the root would reach a value, were it straight. */
    double distanceAt(double wantedRoot) {
      return distance + (wantedRoot - root) * run;
    }
  }

  /** {@code slopes} are the quantity's, along the summit's basis; {@code side} is 1 or -1. */
  ProfilePath(Surface surface, Summit summit, Traced quantity, double[] slopes, int side) {
    this.surface = surface;
    this.summit = summit;
    this.quantity = quantity;
    this.side = side;
    scale = quantity.scale();
    estimate = quantity.value(summit.point());
    se = Vectors.length(slopes);
    double[][] basis = summit.basis();
    double[] outwards = Vectors.combine(basis, Vectors.times(slopes, 1 / se));
    double shrink = 1 - 1 / Math.sqrt(1 + STIFFNESS);
    double length = se;
    Arrays.setAll(basis, k -> Vectors.along(basis[k], -shrink * slopes[k] / length, outwards));
    origin = new Station(summit.point(), Vectors.times(outwards, side / se), basis);
    origin.run = se;
  }

  /** Whether a search met a likelihood above the supposed maximum. */
  boolean aboveSummit() {
    return aboveSummit;
  }

  /** Whether the quantity was seen to be infinite, on this side, where the root is below z. */
  boolean infiniteWithin(double z) {
    return fallAtInfinity < z * z / 2;
  }

  /** A point near the distance that is wanted, reached from a known one. */
  Station step(Station from, double wanted) {
    // At the end of a quantity's range the run is near 0, and so stiff a penalty could not be
    // climbed.
    double width =
        Math.max(Math.min(from.run, se + from.distance), se / (5 + 5 * from.root * from.root));
    Station to = step(from, wanted, width);
    // Where the profile bends upwards, a soft penalty lets the search slide far past its aim.
    for (int retry = 1; retry <= 3 && slid(from, wanted, to); retry++) {
      to = step(from, wanted, Math.scalb(width, -2 * retry));
    }
    return to;
  }

  private boolean slid(Station from, double wanted, Station to) {
    double stride = wanted - from.distance;
    return (to.distance - wanted) * Math.signum(stride) > 0.3 * Math.abs(stride) + 1e-3 * se;
  }

  private Station step(Station from, double wanted, double width) {
    double stiffness = STIFFNESS / (width * width);
    double expectedRoot =
        Math.max(0, from.root + (wanted - from.distance) / Math.max(width, from.run));
    double anchor = wanted + expectedRoot / from.run / stiffness;
    Objective penalised = (at, gradient) -> penalised(at, gradient, anchor, stiffness);
    Climb climb =
        new Climb(
            penalised,
            summit.offFolds(Vectors.along(from.point, wanted - from.distance, from.heading)),
            from.basis,
            summit::length);
    if (!(climb.value() > summit.value() - expectedRoot * expectedRoot / 2 - 10)) {
      Climb cautious =
          new Climb(penalised, summit.offFolds(from.point), from.basis, summit::length);
      climb = cautious.value() > climb.value() ? cautious : climb;
    }
    boolean level = climb.quasiNewton(1e-7, 200);
    boolean converged = level;
    for (int retry = 0; retry < 3 && !converged && Double.isFinite(climb.value()); retry++) {
      double before = climb.value();
      climb = new Climb(penalised, climb.point(), origin.basis, summit::length);
      level = climb.quasiNewton(1e-7, 200);
      converged = level || climb.value() - before < 1e-4;
    }
    double reached = converged ? side * (quantity.value(climb.point()) - estimate) : wanted;
    double fall =
        summit.value() - climb.value() - stiffness * (reached - anchor) * (reached - anchor) / 2;
    aboveSummit |= converged && fall < -0.01;
    boolean moved = Math.abs(reached - from.distance) > 1e-3 * width;
    Station to =
        new Station(
            climb.point(),
            moved
                ? Vectors.times(
                    Vectors.along(climb.point(), -1, from.point), 1 / (reached - from.distance))
                : from.heading,
            climb.basis());
    double slope = stiffness * (anchor - reached);
    to.distance = reached;
    to.root = converged ? Math.sqrt(2 * Math.max(0, fall)) : Double.POSITIVE_INFINITY;
    to.run =
        slope > 0 && to.root > 1e-3 && converged ? to.root / slope : 3 * (se + Math.abs(reached));
    to.level = level;
    return to;
  }

  private double penalised(
      double[] at, double @Nullable [] gradient, double anchor, double stiffness) {
    double logLikelihood = surface.at(at, gradient);
    if (!Double.isFinite(logLikelihood)) {
      return logLikelihood;
    }
    double value = quantity.value(at);
    double[] slope =
        gradient != null && Double.isFinite(value)
            ? quantity.gradient(at, value)
            : new double[at.length];
    double distance = side * (value - estimate);
    if (!Double.isFinite(value) || !Vectors.finite(slope)) {
      if (distance > 3 * se) {
        fallAtInfinity = Math.min(fallAtInfinity, summit.value() - logLikelihood);
      }
      return Double.NEGATIVE_INFINITY;
    }
    double excess = distance - anchor;
    for (int i = 0; gradient != null && i < at.length; i++) {
      gradient[i] -= stiffness * excess * side * slope[i];
    }
    return logLikelihood - stiffness * excess * excess / 2;
  }
}
