package org.hasten.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that describes itself. One instance serves every analysis, on many threads at once, so
 * it must hold no mutable state.
 */
@ConsumerType
public interface Plugin {
  /** The name that a study uses, in {@code snake_case}. */
  String name();

  /** One line of help. */
  String description();
}
