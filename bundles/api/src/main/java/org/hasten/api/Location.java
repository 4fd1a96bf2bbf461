package org.hasten.api;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A place in the user's input.
 *
 * @param file as the user named it; empty for input built in code
 * @param line counted from 1; 0 if unknown
 * @param field a study's dotted key or a table's column; may be empty
 */
public record Location(String file, int line, String field) {
  public static final Location NOWHERE = new Location("", 0, "");

  /** "device.toml, line 7, model.life", less the parts that are unknown. */
  public String describe() {
    return Stream.of(file, line > 0 ? "line " + line : "", field)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
