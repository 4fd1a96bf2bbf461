package org.hasten.api;

import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ConsumerType;

/** Follows long work and can stop it. It is called from several threads. */
@ConsumerType
public interface Monitor {
  Monitor NONE = new Monitor() {};

  /** Reports how much of a stage is done, from 0 to 1. Calls may be frequent. */
  default void progress(String stage, double fraction) {}

  default boolean cancelled() {
    return false;
  }

  /** Throws {@link CancellationException} if the work should stop or the thread is interrupted. */
  default void checkCancelled() {
    if (cancelled() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("cancelled");
    }
  }
}
