package org.hasten.api.planning;

/** A figure found by simulation, and its Monte Carlo standard error. */
public record Measured(double value, double mcse) {
  /** A figure that does not exist. */
  public static final Measured NONE = new Measured(Double.NaN, Double.NaN);
}
