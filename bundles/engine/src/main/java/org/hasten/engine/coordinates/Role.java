package org.hasten.engine.coordinates;

/** What a parameter does. Each role's statistic depends only on parameters of earlier roles. */
public enum Role {
  /** A shape parameter that does not follow stress. */
  SHAPE,
  /** A parameter of a relation that has no statistic but itself. */
  OTHER,
  SHAPE_EFFECT,
  SHAPE_CENTRE,
  EFFECT,
  GROUP_SD,
  CENTRE,
  /** A member of a rising family after the first. */
  RISE;

  /** Whether the likelihood has a value, and perhaps its maximum, where the statistic is 0. */
  public boolean reachesZero() {
    return this == GROUP_SD || this == RISE;
  }
}
