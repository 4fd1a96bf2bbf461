package org.hasten.engine.expression;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Parsed text. Names are in their canonical form. */
public sealed interface Expression {
  /** The user's own spelling of this part. */
  String text();

  default List<Expression> parts() {
    return List.of();
  }

  /** The variables that occur, in order. */
  default Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    if (this instanceof Name name) {
      names.add(name.name());
    }
    for (Expression part : parts()) {
      names.addAll(part.names());
    }
    return names;
  }

  /** A number. */
  record Constant(String text, double value) implements Expression {}

  /** A stress or a parameter. */
  record Name(String text, String name) implements Expression {}

  /** One of {@code + - * / ^}. A sign is a product with -1. */
  record Operation(String text, char operator, Expression left, Expression right)
      implements Expression {
    @Override
    public List<Expression> parts() {
      return List.of(left, right);
    }
  }

  /** A function, an acceleration model or a prior, with its arguments. */
  record Call(String text, String name, List<Expression> parts) implements Expression {}

  /** A list in square brackets. */
  record Items(String text, List<Expression> parts) implements Expression {}
}
