package org.hasten.engine.expression;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.hasten.api.InputException;
import org.hasten.api.Location;
import org.hasten.api.Words;

/** An expression compiled for evaluation, with exact derivatives in its parameters. Stateless. */
public final class Formula {
  private enum Kind {
    CONSTANT,
    VARIABLE,
    PARAMETER,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    LN,
    LOG10,
    EXP,
    SQRT
  }

  private static final List<String> FUNCTIONS = List.of("ln", "log10", "exp", "sqrt");
  private static final double LN_10 = Math.log(10);
  private static final double[] NONE = {};

  private final Kind kind;
  private final double constant;
  private final int index;
  private final Formula left;
  private final Formula right;
  private final boolean hasParameter;

  /** A leaf is its own operand, so that no field is null. */
  private Formula(Kind kind, double constant, int index) {
    this.kind = kind;
    this.constant = constant;
    this.index = index;
    this.left = this;
    this.right = this;
    this.hasParameter = kind == Kind.PARAMETER;
  }

  private Formula(Kind kind, Formula left, Formula right) {
    this.kind = kind;
    this.constant = 0;
    this.index = 0;
    this.left = left;
    this.right = right;
    this.hasParameter = left.hasParameter || right.hasParameter;
  }

  public static Formula constant(double value) {
    return new Formula(Kind.CONSTANT, value, 0);
  }

  public static Formula variable(int index) {
    return new Formula(Kind.VARIABLE, 0, index);
  }

  public static Formula parameter(int index) {
    return new Formula(Kind.PARAMETER, 0, index);
  }

  /**
   * Compiles an expression.
   *
   * @param leaves asked first about every part; it must resolve or refuse each name
   */
  public static Formula of(
      Expression expression, Location location, Function<Expression, Optional<Formula>> leaves) {
    Optional<Formula> leaf = leaves.apply(expression);
    if (leaf.isPresent()) {
      return leaf.get();
    }
    if (expression instanceof Expression.Constant number) {
      return constant(number.value());
    }
    if (expression instanceof Expression.Operation operation) {
      return new Formula(
          kindOf(operation.operator()),
          of(operation.left(), location, leaves),
          of(operation.right(), location, leaves));
    }
    if (!(expression instanceof Expression.Call call)) {
      throw new InputException(
          location,
          "\"" + expression.text() + "\" is not a number.",
          "Give a number or an expression of numbers.");
    }
    if (!FUNCTIONS.contains(call.name())) {
      throw new InputException(
          location,
          "\"" + call.text() + "\" is not a function that an expression can use.",
          call.name().equals("log") ? "Write ln or log10." : Words.suggest(call.name(), FUNCTIONS));
    }
    if (call.parts().size() != 1) {
      throw new InputException(
          location,
          "\"" + call.text() + "\" must have one argument.",
          "Write " + call.name() + "(x).");
    }
    Formula argument = of(call.parts().get(0), location, leaves);
    return new Formula(Kind.valueOf(call.name().toUpperCase(Locale.ROOT)), argument, argument);
  }

  private static Kind kindOf(char operator) {
    return switch (operator) {
      case '+' -> Kind.ADD;
      case '-' -> Kind.SUBTRACT;
      case '*' -> Kind.MULTIPLY;
      case '/' -> Kind.DIVIDE;
      default -> Kind.POWER;
    };
  }

  /** For a formula with no parameters. */
  public double value(double... variables) {
    return value(variables, 0, NONE, 0);
  }

  /**
   * Variables are read from {@code x} at {@code at}, and parameters from {@code theta} at {@code
   * from}.
   */
  public double value(double[] x, int at, double[] theta, int from) {
    return switch (kind) {
      case CONSTANT -> constant;
      case VARIABLE -> x[at + index];
      case PARAMETER -> theta[from + index];
      case ADD -> left.value(x, at, theta, from) + right.value(x, at, theta, from);
      case SUBTRACT -> left.value(x, at, theta, from) - right.value(x, at, theta, from);
      case MULTIPLY -> left.value(x, at, theta, from) * right.value(x, at, theta, from);
      case DIVIDE -> left.value(x, at, theta, from) / right.value(x, at, theta, from);
      case POWER -> Math.pow(left.value(x, at, theta, from), right.value(x, at, theta, from));
      case LN -> Math.log(left.value(x, at, theta, from));
      case LOG10 -> Math.log10(left.value(x, at, theta, from));
      case EXP -> Math.exp(left.value(x, at, theta, from));
      case SQRT -> Math.sqrt(left.value(x, at, theta, from));
    };
  }

  /** Adds the weight times the gradient, which is laid out like {@code theta}. */
  public void addGradient(
      double weight, double[] x, int at, double[] theta, int from, double[] gradient) {
    if (!hasParameter || weight == 0) {
      return;
    }
    if (kind == Kind.PARAMETER) {
      gradient[from + index] += weight;
      return;
    }
    boolean additive = kind == Kind.ADD || kind == Kind.SUBTRACT;
    double a = additive ? 0 : left.value(x, at, theta, from);
    double b = additive || isFunction() ? 0 : right.value(x, at, theta, from);
    left.addGradient(weight * byLeft(a, b), x, at, theta, from, gradient);
    if (!isFunction()) {
      right.addGradient(weight * byRight(a, b), x, at, theta, from, gradient);
    }
  }

  private boolean isFunction() {
    return kind.compareTo(Kind.LN) >= 0;
  }

  private double byLeft(double a, double b) {
    return switch (kind) {
      case MULTIPLY -> b;
      case DIVIDE -> 1 / b;
      case POWER -> b * Math.pow(a, b - 1);
      case LN -> 1 / a;
      case LOG10 -> 1 / (a * LN_10);
      case EXP -> Math.exp(a);
      case SQRT -> a == 0 ? 0 : 0.5 / Math.sqrt(a);
      default -> 1;
    };
  }

  private double byRight(double a, double b) {
    return switch (kind) {
      case SUBTRACT -> -1;
      case MULTIPLY -> a;
      case DIVIDE -> -a / b / b;
      case POWER -> a == 0 ? 0 : Math.pow(a, b) * Math.log(a);
      default -> 1;
    };
  }
}
