package org.hasten.launcher;

/** Hasten could not be started; the message says why, in words fit for a user. */
public final class LaunchException extends RuntimeException {
  private static final long serialVersionUID = 1;

  LaunchException(String message) {
    super(message);
  }

  LaunchException(String message, Throwable cause) {
    super(message, cause);
  }
}
