package org.hasten.engine.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hasten.api.InputException;
import org.hasten.api.Location;
import org.hasten.api.Words;

/** Recursive descent, with the usual precedence: -a^b is -(a^b), and a^b^c is a^(b^c). */
public final class ExpressionParser {
  private static final int MOST_CHARACTERS = 10_000;
  private static final int DEEPEST = 100;
  private static final int MOST_OPERATIONS = 500;
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final String SYNTAX =
      "Use numbers, names, + - * / ^, brackets, ln, log10, exp and sqrt.";

  private final String text;
  private final Location location;
  private int position;
  private int depth;
  private int operations;

  private ExpressionParser(String text, Location location) {
    // Word processors and papers supply their own minus and times signs, and unbreakable spaces.
    this.text = text.replace('\u2212', '-').replace('\u00d7', '*').replace('\u00a0', ' ');
    this.location = location;
  }

  public static Expression parse(String text, Location location) {
    if (text.length() > MOST_CHARACTERS) {
      throw new InputException(
          location,
          "The expression is longer than the limit of " + MOST_CHARACTERS + " characters.",
          "Shorten it.");
    }
    ExpressionParser parser = new ExpressionParser(text, location);
    Expression whole = parser.sum();
    if (parser.skipSpaces() < text.length()) {
      throw parser.expected("an operator or the end");
    }
    return whole;
  }

  private Expression sum() {
    int start = skipSpaces();
    Expression left = product();
    for (char operator; (operator = take("+-")) != 0; ) {
      left = operation(start, operator, left, product());
    }
    return left;
  }

  private Expression product() {
    int start = skipSpaces();
    Expression left = signed();
    for (char operator; (operator = take("*/")) != 0; ) {
      left = operation(start, operator, left, signed());
    }
    return left;
  }

  private Expression signed() {
    if (++depth > DEEPEST) {
      throw new InputException(
          location,
          "The expression is nested deeper than the limit of " + DEEPEST + ".",
          "Simplify it.");
    }
    int start = skipSpaces();
    Expression result =
        switch (take("+-")) {
          case '+' -> signed();
          case '-' -> operation(start, '*', new Expression.Constant("-1", -1), signed());
          default -> power();
        };
    depth--;
    return result;
  }

  private Expression power() {
    int start = skipSpaces();
    Expression base = atom();
    return take("^") == 0 ? base : operation(start, '^', base, signed());
  }

  private Expression atom() {
    int start = skipSpaces();
    if (take("(") != 0) {
      Expression inner = sum();
      require(')');
      return inner;
    }
    if (take("[") != 0) {
      List<Expression> items = listUntil(']');
      return new Expression.Items(since(start), items);
    }
    Matcher number = NUMBER.matcher(text).region(start, text.length());
    if (number.lookingAt()) {
      position = number.end();
      return new Expression.Constant(number.group(), Double.parseDouble(number.group()));
    }
    while (position < text.length()
        && (Character.isLetterOrDigit(text.charAt(position)) || text.charAt(position) == '_')) {
      position++;
    }
    if (position == start) {
      throw expected("a number, a name or a bracket");
    }
    String name = since(start);
    if (take("(") == 0) {
      return new Expression.Name(name, Words.canonical(name));
    }
    List<Expression> arguments = listUntil(')');
    return new Expression.Call(since(start), Words.canonical(name), arguments);
  }

  private List<Expression> listUntil(char close) {
    List<Expression> items = new ArrayList<>();
    if (take(String.valueOf(close)) == 0) {
      do {
        items.add(sum());
      } while (take(",") != 0);
      require(close);
    }
    return List.copyOf(items);
  }

  private Expression operation(int start, char operator, Expression left, Expression right) {
    if (++operations > MOST_OPERATIONS) {
      throw new InputException(
          location,
          "The expression has more than the limit of " + MOST_OPERATIONS + " operations.",
          "Simplify it.");
    }
    return new Expression.Operation(since(start), operator, left, right);
  }

  private void require(char close) {
    if (take(String.valueOf(close)) == 0) {
      throw expected("\"" + close + "\"");
    }
  }

  /** Consumes and returns the next character if it is one of these; else returns 0. */
  private char take(String characters) {
    return skipSpaces() < text.length() && characters.indexOf(text.charAt(position)) >= 0
        ? text.charAt(position++)
        : 0;
  }

  private int skipSpaces() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return position;
  }

  private String since(int start) {
    return text.substring(start, position).strip();
  }

  private InputException expected(String what) {
    String found =
        position < text.length()
            ? "at \""
                + text.substring(position, Math.min(text.length(), position + 20))
                + "\" (character "
                + (position + 1)
                + ")"
            : "at its end";
    String shown = text.length() > 200 ? text.substring(0, 200) + "..." : text;
    return new InputException(
        location, "\"" + shown + "\" needs " + what + " " + found + ".", SYNTAX);
  }
}
