package org.hasten.api.sampling;

/** A sampler does not apply to a posterior. The message says why, and what to use instead. */
public final class UnsuitableTargetException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UnsuitableTargetException(String message) {
    super(message);
  }
}
