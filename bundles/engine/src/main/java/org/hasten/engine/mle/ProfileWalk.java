package org.hasten.engine.mle;

import org.hasten.engine.mle.ProfilePath.Station;

/**
 * Walks out along a profile likelihood, by Newton's method on the root of twice its fall, which is
 * nearly straight. A long step may land on a lower branch, so a point beyond the limit only guides
 * the search, and after any doubt it goes on from the last point inside.
 */
final class ProfileWalk {
  private static final int MOST_STEPS = 80;

  /** Beyond this root, confidence is 1 to nine digits. */
  private static final double CERTAIN = 6;

  private ProfileWalk() {}

  /** The quantity where the root reaches z: infinite if it never does, NaN if the search fails. */
  static double limit(ProfilePath path, double z) {
    Station inside = path.origin;
    Station last = inside;
    double outside = Double.POSITIVE_INFINITY;
    double lastGap = Double.POSITIVE_INFINITY;
    int flattening = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      double size = path.se + inside.distance;
      double wanted = last.distanceAt(z);
      if (step > 0
          && Math.abs(z - last.root) < 2e-3
          && Math.abs(wanted - last.distance) < 0.01 * size) {
        return path.estimate + path.side * wanted;
      }
      if (path.infiniteWithin(z)
          || beyondAll(path, inside.distance)
          || (flattening >= 3 && levelsOff(path, inside, z))) {
        return path.side * Double.POSITIVE_INFINITY;
      }
      outside = outside - inside.distance > 1e-4 * size ? outside : Double.POSITIVE_INFINITY;
      double gap = Math.abs(z - last.root);
      boolean trusted =
          wanted > inside.distance
              && wanted < outside
              && (gap < 0.6 * lastGap || Double.isInfinite(outside));
      Station from = trusted && gap < 0.5 ? last : inside;
      if (!trusted) {
        wanted = Double.isFinite(outside) ? (inside.distance + outside) / 2 : inside.distanceAt(z);
      }
      wanted = Math.min(wanted, 3 * inside.distance + z * path.se);
      lastGap = step == 0 ? Double.POSITIVE_INFINITY : gap;
      last = path.step(from, wanted);
      if (last.root >= z) {
        outside = Math.min(outside, last.distance > inside.distance ? last.distance : wanted);
      } else if (last.level
          && Math.abs(last.distance - from.distance) < 0.02 * (wanted - from.distance)) {
        // However hard it is pulled, the quantity goes no further: this is the end of its range.
        return path.estimate + path.side * last.distance;
      } else if (last.distance > inside.distance) {
        flattening = last.run > inside.run ? flattening + 1 : 0;
        inside = last;
      }
    }
    return Double.NaN;
  }

  /** The root where the quantity is this far from its estimate; NaN if the search fails. */
  static double rootAt(ProfilePath path, double wanted) {
    Station here = path.origin;
    double stride = 2;
    for (int step = 0; step < MOST_STEPS; step++) {
      double width = Math.min(here.run, path.se + here.distance);
      if (Math.abs(wanted - here.distance) < 0.01 * width) {
        return here.root + (wanted - here.distance) / here.run;
      }
      if (here.root > CERTAIN && here.distance < wanted) {
        return here.root;
      }
      double target = Math.min(wanted, here.distance + stride * width);
      Station next = path.step(here, target);
      // A root far above its extrapolation is a jump to another branch, unless short steps confirm
      // it.
      boolean doubted =
          next.root > here.root + 1.5 * Math.abs(target - here.distance) / width + 0.1
              && (stride > 0.1 || Double.isInfinite(next.root));
      stride = doubted ? Math.abs(target - here.distance) / width / 2 : Math.min(2, 2 * stride);
      here = doubted ? here : next;
    }
    return Double.NaN;
  }

  /** A root that keeps bending over reaches z even later than its tangent does. */
  private static boolean levelsOff(ProfilePath path, Station inside, double z) {
    double earliest = inside.distanceAt(z);
    return earliest > 10 * inside.distance && beyondAll(path, earliest);
  }

  private static boolean beyondAll(ProfilePath path, double distance) {
    return path.scale.beyondAll(path.estimate + path.side * distance, path.estimate, path.se);
  }
}
