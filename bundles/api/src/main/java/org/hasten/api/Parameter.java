package org.hasten.api;

/**
 * A named quantity that is estimated.
 *
 * @param start an ordinary value inside the range, where searches begin and default priors centre
 * @param plausible the values that physics allows; an estimate outside them gets a warning
 * @param family empty, or the name shared by consecutive positive parameters that must rise in
 *     order; a joint prior goes under that name
 */
public record Parameter(
    String name, String description, Range range, double start, Range plausible, String family) {
  public Parameter {
    if (!range.contains(start)) {
      throw new IllegalArgumentException(name + " starts at " + start + ", outside its range");
    }
  }

  /** Any number; starts at 0. */
  public static Parameter real(String name, String description) {
    return within(name, description, Range.REAL);
  }

  /** Above 0; starts at 1. */
  public static Parameter positive(String name, String description) {
    return within(name, description, Range.POSITIVE);
  }

  public static Parameter within(String name, String description, Range range) {
    return new Parameter(name, description, range, range.fromReal(0), Range.REAL, "");
  }

  public Parameter named(String newName) {
    return new Parameter(newName, description, range, start, plausible, family);
  }

  public Parameter startingAt(double value) {
    return new Parameter(name, description, range, value, plausible, family);
  }

  public Parameter plausibleWithin(Range values) {
    return new Parameter(name, description, range, start, values, family);
  }

  public Parameter inRisingFamily(String familyName) {
    return new Parameter(name, description, range, start, plausible, familyName);
  }
}
