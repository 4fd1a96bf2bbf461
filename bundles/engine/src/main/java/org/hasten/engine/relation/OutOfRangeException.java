package org.hasten.engine.relation;

import org.hasten.api.Location;
import org.hasten.api.Problem;

/** A relation has no value at some stress. Whoever knows where that stress came from reports it. */
public final class OutOfRangeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  OutOfRangeException(String message) {
    super(message, null, false, false);
  }

  public Problem at(Location location) {
    return new Problem(
        location,
        String.valueOf(getMessage()),
        "Correct the stress, or choose a relation that allows it.");
  }
}
