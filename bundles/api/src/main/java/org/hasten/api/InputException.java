package org.hasten.api;

import java.util.List;
import java.util.stream.Collectors;

/** The user's input cannot be used as it is. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  public InputException(List<Problem> problems) {
    super(problems.stream().map(Problem::describe).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public InputException(Location location, String message, String remedy) {
    this(List.of(new Problem(location, message, remedy)));
  }

  public List<Problem> problems() {
    return problems;
  }
}
