package org.hasten.api.prior;

import org.hasten.api.Range;

/**
 * An argument of a prior.
 *
 * @param list whether it is a list of numbers, each within the range
 */
public record PriorArgument(String name, Range range, boolean list) {
  public static PriorArgument number(String name, Range range) {
    return new PriorArgument(name, range, false);
  }

  public static PriorArgument list(String name, Range range) {
    return new PriorArgument(name, range, true);
  }
}
