package org.hasten.ordered.elicit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hasten.ordered.elicit.Judgements.assertRefused;
import static org.hasten.ordered.elicit.Judgements.elicit;
import static org.hasten.ordered.elicit.Judgements.numbers;

import java.util.Map;
import org.hasten.api.Warning;
import org.hasten.api.elicit.Elicitation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangeElicitationTest {
  /**
   * From tables: z = 2.575829 at 0.995; t(4) = 2.776445 at 0.975; chi-squared(10) at 5% and 95%.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.5 to 0.8 eV, 99% sure                | lognormal( | -0.4581454 | 0.0912335
          0.5 to 0.8 eV, 99% sure, normal        | normal(    | 0.65       | 0.0582337
          -3 to 1e0,99 % SURE                    | normal(    | -1         | 0.776449
          0 to 2 %, 95% sure, student_t          | student_t( | 1          | 0.360173
          3.940299 to 18.307038, 90% sure, gamma | gamma(     | 5          | 0.5
          1 to 9, 80% sure, uniform              | uniform(   | 0          | 10
          """)
  void putsHalfTheDoubtBeyondEachEnd(String sentence, String family, double first, double second) {
    String prior = elicit(ranges("x", sentence)).priors().get("x");
    assertThat(prior).startsWith(family);
    assertThat(numbers(prior)).endsWith(new double[] {first, second}, within(1e-6));
  }

  @Test
  void tablesAndDottedNamesGiveLinesThatAStudyCanRead() {
    Map<String, Object> life = Map.of("low", 100, "high", 10_000, "sure", 0.95);
    Elicitation result =
        elicit(Map.of("ranges", Map.of("b0.1", life, "turn", Map.of("b10", life))));
    assertThat(result.lines())
        .containsExactly(
            "[priors]",
            "\"b0.1\" = \"lognormal(6.907755, 1.17481)\"",
            "\"turn.b10\" = \"lognormal(6.907755, 1.17481)\"");
  }

  @Test
  void aNarrowRangeKeepsItsDigits() {
    assertThat(
            numbers(
                elicit(ranges("x", "6000.001 to 6000.002, 95% sure, normal")).priors().get("x"))[0])
        .isEqualTo(6000.0015);
  }

  @Test
  void warnsOfAPriorThatAPositiveParameterWouldCut() {
    assertThat(elicit(ranges("shape", "0.5 to 9, 80% sure, normal")).findings().get(0).warnings())
        .extracting(Warning::code)
        .containsExactly("prior_below_zero");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x   | 0.8 to 0.5, 99% sure        | out of order
          x   | 2 to 2, 99% sure            | model.fixed
          x   | 1 to 2, 100% sure           | uniform(low, high)
          x   | 1 to 2, 0.99% sure          | not 0.99%
          x   | 1 to 10 000 h, 90% sure     | Cannot read
          x   | 1 to 10,000 h, 90% sure     | Cannot read
          x   | 1 to 2 million h, 90% sure  | million
          x   | 1 to 2, 90% sure, lognromal | lognormal
          x   | 0 to 2, 90% sure, gamma     | above 0
          b10 | 0 to 500 h, 90% sure        | A life is above 0
          """)
  void refusesARangeThatMakesNoSense(String name, String sentence, String reason) {
    assertRefused(ranges(name, sentence), "ranges." + name, reason);
  }

  @Test
  void refusesAFileWithNothingToDoOrFromALaterVersion() {
    assertRefused(Map.of("title", "Nothing"), "", "no judgements");
    assertRefused(Map.of("format", 2), "format", "newer Hasten");
    assertRefused(
        Map.of("ranges", Map.of("x", Map.of("low", 1, "high", 2))),
        "ranges.x",
        "\"sure\" is missing");
  }

  private static Map<String, Object> ranges(String name, String sentence) {
    return Map.of("ranges", Map.of(name, sentence));
  }
}
