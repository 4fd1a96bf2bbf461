package org.hasten.cli;

import java.util.Optional;

/** The platform's services, each fetched only when a command needs it. */
@FunctionalInterface
public interface Services {
  /** Empty if no started bundle provides it. */
  Optional<?> find(Class<?> type);
}
