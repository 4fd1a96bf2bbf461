package org.hasten.engine.mle;

import java.util.Arrays;
import org.hasten.engine.coordinates.Surface;
import org.hasten.engine.numerics.Climb;
import org.hasten.engine.numerics.Objective;
import org.hasten.engine.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Follows a quantity's profile likelihood outwards on one side. Whatever maximises the
 * log-likelihood less a quadratic penalty on the quantity lies exactly on the profile, and the
 * penalty's pull is the profile's slope there; so no parameter need be solved for. Newton's method
 * then works on the root of twice the fall, which is nearly straight.
 */
final class ProfileWalk {
  /** The penalty's curvature over the profile's own. */
  private static final double STIFFNESS = 25;

  private static final int MOST_STEPS = 80;

  /** Beyond this root, confidence is 1 to nine digits. */
  private static final double CERTAIN = 6;

  private final Surface surface;
  private final Summit summit;
  private final Traced quantity;
  private final int side;
  private final double estimate;
  private final double se;
  private final double[][] firstBasis;

  private double[] point;
  private double[] heading;
  private double[][] basis;

  /** How far the quantity is from its estimate. */
  private double distance;

  private double root;

  /** The distance over which the root rises by 1 here. */
  private double run;

  private boolean converged = true;
  private boolean aboveSummit;

  /** The least fall at which the quantity was seen to be infinite. */
  private double fallAtInfinity = Double.POSITIVE_INFINITY;

  /** {@code slopes} are the quantity's, along the summit's basis; {@code side} is 1 or -1. */
  ProfileWalk(Surface surface, Summit summit, Traced quantity, double[] slopes, int side) {
    this.surface = surface;
    this.summit = summit;
    this.quantity = quantity;
    this.side = side;
    point = summit.point();
    estimate = quantity.value(point);
    se = Vectors.length(slopes);
    run = se;
    double[][] directions = summit.basis();
    double[] outwards = Vectors.combine(directions, Vectors.times(slopes, 1 / se));
    heading = Vectors.times(outwards, side / se);
    double shrink = 1 - 1 / Math.sqrt(1 + STIFFNESS);
    Arrays.setAll(directions, k -> Vectors.along(directions[k], -shrink * slopes[k] / se, outwards));
    firstBasis = directions;
    basis = directions;
  }

  /** The quantity where the root reaches z: infinite if it never does, NaN if the search fails. */
  double limit(double z) {
    double inside = 0;
    double outside = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS; step++) {
      double wanted = distance + (z - root) * run;
      boolean near = Math.abs(z - root) < 2e-3 && Math.abs(wanted - distance) < 0.01 * (se + distance);
      if (step > 0 && (near || Math.abs(wanted - distance) < 1e-6 * se || outside - inside < 1e-6 * se)) {
        return converged ? estimate + side * (near ? wanted : distance) : Double.NaN;
      }
      if (!(wanted > inside && wanted < outside)) {
        wanted = Double.isFinite(outside) ? (inside + outside) / 2 : Double.POSITIVE_INFINITY;
      }
      moveTowards(Math.min(wanted, 3 * inside + z * se));
      if (root < z) {
        inside = Math.max(inside, distance);
        // A fall that came from a poor search is no bound.
        outside = outside > inside ? outside : Double.POSITIVE_INFINITY;
      } else if (converged) {
        outside = Math.min(outside, distance);
      }
      if (fallAtInfinity < z * z / 2 || quantity.scale().beyondAll(estimate + side * inside, estimate, se)) {
        return side * Double.POSITIVE_INFINITY;
      }
    }
    return Double.NaN;
  }

  /** The root where the quantity is this far from its estimate; NaN if the search fails. */
  double rootAt(double wanted) {
    for (int step = 0; step < MOST_STEPS; step++) {
      if (Math.abs(wanted - distance) < 2e-3 * Math.min(run, se + distance) || (root > CERTAIN && distance < wanted)) {
        return converged ? root + (root > CERTAIN ? 0 : (wanted - distance) / run) : Double.NaN;
      }
      moveTowards(Math.min(wanted, distance + 2 * Math.min(run, se + distance)));
    }
    return Double.NaN;
  }

  /** Whether the walk found a likelihood above the supposed maximum. */
  boolean aboveSummit() {
    return aboveSummit;
  }

  private void moveTowards(double wanted) {
    double width = Math.min(run, se + distance);
    double stiffness = STIFFNESS / (width * width);
    double expectedRoot = Math.max(0, root + (wanted - distance) / run);
    double anchor = wanted + expectedRoot / run / stiffness;
    Objective penalised = (at, gradient) -> penalised(at, gradient, anchor, stiffness);
    Climb climb = new Climb(penalised, offFolds(Vectors.along(point, wanted - distance, heading)), basis, summit::length);
    if (!(climb.value() > summit.value() - expectedRoot * expectedRoot / 2 - 10)) {
      Climb cautious = new Climb(penalised, offFolds(point), basis, summit::length);
      climb = cautious.value() > climb.value() ? cautious : climb;
    }
    converged = climb.quasiNewton(1e-7, 200);
    for (int retry = 0; retry < 3 && !converged && Double.isFinite(climb.value()); retry++) {
      double before = climb.value();
      climb = new Climb(penalised, climb.point(), firstBasis, summit::length);
      converged = climb.quasiNewton(1e-7, 200) || climb.value() - before < 1e-4;
    }
    if (!Double.isFinite(climb.value())) {
      return;
    }
    double reached = side * (quantity.value(climb.point()) - estimate);
    double fall = summit.value() - climb.value() - stiffness * (reached - anchor) * (reached - anchor) / 2;
    aboveSummit |= fall < -0.01;
    if (Math.abs(reached - distance) > 1e-3 * width) {
      heading = Vectors.times(Vectors.along(climb.point(), -1, point), 1 / (reached - distance));
    }
    point = climb.point();
    basis = climb.basis();
    distance = reached;
    root = Math.sqrt(2 * Math.max(0, fall));
    double slope = stiffness * (anchor - reached);
    run = slope > 0 && root > 1e-3 ? root / slope : 100 * (se + Math.abs(distance));
  }

  private double penalised(double[] at, double @Nullable [] gradient, double anchor, double stiffness) {
    double logLikelihood = surface.at(at, gradient);
    if (!Double.isFinite(logLikelihood)) {
      return logLikelihood;
    }
    double value = quantity.value(at);
    double[] slope = gradient != null && Double.isFinite(value) ? quantity.gradient(at, value) : new double[at.length];
    double excess = side * (value - estimate) - anchor;
    if (!Double.isFinite(value) || !Vectors.finite(slope)) {
      if (excess == Double.POSITIVE_INFINITY || (Double.isFinite(value) && side * (value - estimate) > 3 * se)) {
        fallAtInfinity = Math.min(fallAtInfinity, summit.value() - logLikelihood);
      }
      return Double.NEGATIVE_INFINITY;
    }
    for (int i = 0; gradient != null && i < at.length; i++) {
      gradient[i] -= stiffness * excess * side * slope[i];
    }
    return logLikelihood - stiffness * excess * excess / 2;
  }

  /** A fold is level by symmetry, so a search that starts on it would never leave it. */
  private double[] offFolds(double[] at) {
    double[] moved = at.clone();
    for (int i : surface.coordinates().folded()) {
      moved[i] = Math.copySign(Math.max(Math.abs(at[i]), 0.3 * Math.min(1, summit.standardError(i))), at[i]);
    }
    return moved;
  }
}
