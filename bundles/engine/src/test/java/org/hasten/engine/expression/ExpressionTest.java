package org.hasten.engine.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hasten.api.InputException;
import org.hasten.api.Location;
import org.hasten.api.Range;
import org.hasten.api.numerics.Calculus;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionTest {
  private static final List<String> PIECES =
      List.of(
          "1", "2.5", "1e999", ".", "e", "x", "ln(", "sqrt(", "f(", "(", ")", "[", "]", ",", "+",
          "-", "*", "/", "^", " ", "\"", "\u00e9", "\ud83d", "\0");

  private static Formula compile(String text) {
    return Formula.of(
        ExpressionParser.parse(text, Location.NOWHERE),
        Location.NOWHERE,
        part ->
            part instanceof Expression.Name ? Optional.of(Formula.parameter(0)) : Optional.empty());
  }

  private static double valueAt(Formula formula, double x) {
    return formula.value(new double[0], 0, new double[] {x}, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "1 + 2 * 3, 7",
    "-2^2, -4",
    "2^3^2, 512",
    "2^-1, 0.5",
    "8 / 4 / 2, 1",
    "1 - 2 - 3, -4",
    "log10(1e3) * sqrt(4), 6",
    "LN(exp(2)), 2"
  })
  void followsTheUsualPrecedence(String text, double value) {
    assertEquals(value, valueAt(compile(text), 0), 1e-14);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x^x", "ln(x) / sqrt(x)", "exp(-x) * log10(x)", "2^x - x^3"})
  void hasExactDerivatives(String text) {
    Formula formula = compile(text);
    double[] gradient = {0};
    formula.addGradient(1, new double[0], 0, new double[] {1.7}, 0, gradient);
    assertEquals(Calculus.derivative(x -> valueAt(formula, x), 1.7, Range.REAL), gradient[0], 1e-8);
  }

  @Property(tries = 5000, seed = "1")
  void anyTextGivesAFormulaOrARemedy(@ForAll long seed) {
    Random random = new Random(seed);
    String text =
        random
            .ints(random.nextInt(12), 0, PIECES.size())
            .mapToObj(PIECES::get)
            .collect(Collectors.joining());
    try {
      assertEquals(valueAt(compile(text), 2), valueAt(compile("(" + text + ")"), 2));
    } catch (InputException refusal) {
      assertFalse(refusal.problems().get(0).remedy().isBlank());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "-", "2^", "1+", "ln("})
  void refusesEndlessNestingWithItsLimit(String piece) {
    assertTrue(
        assertThrows(InputException.class, () -> compile(piece.repeat(3000) + "1"))
            .getMessage()
            .contains("limit"));
  }
}
