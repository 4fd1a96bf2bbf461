package org.hasten.engine.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hasten.engine.compare.Fixtures.COMPARER;
import static org.hasten.engine.compare.Fixtures.FAILURES;
import static org.hasten.engine.compare.Fixtures.TIME_ON_TEST;
import static org.hasten.engine.compare.Fixtures.codes;
import static org.hasten.engine.compare.Fixtures.conjugate;
import static org.hasten.engine.compare.Fixtures.stressed;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hasten.api.InputException;
import org.hasten.api.Location;
import org.hasten.api.Monitor;
import org.hasten.api.comparison.Sensitivity;
import org.hasten.api.study.PredictSettings;
import org.hasten.api.study.Section;
import org.hasten.api.study.Setting;
import org.hasten.api.study.Study;
import org.junit.jupiter.api.Test;

class SensitivityTest {
  @Test
  void theUsersOwnPriorsGiveTheirExactPosterior() {
    Sensitivity sensitivity =
        COMPARER.sensitivity(
            conjugate(2, 1000), priors("handbook", "rate", "gamma(50, 100000)"), Monitor.NONE);
    assertThat(sensitivity.variants())
        .extracting(Sensitivity.Variant::name)
        .containsExactly("as written", "handbook");
    double reliability = Math.pow(1 + 200 / (100_000 + TIME_ON_TEST), -(50 + FAILURES));
    assertThat(sensitivity.variants().get(1).outlook().reliability().get(0).value().estimate())
        .isCloseTo(reliability, within(0.001));
    assertThat(codes(sensitivity.warnings())).containsExactly("prior_sensitive");
  }

  @Test
  void aTightPriorMattersAndTheDefaultsDoNot() {
    Study loose = stressed("weibull");
    Sensitivity ofDefaults =
        COMPARER.sensitivity(
            loose.toBuilder().fit(loose.fit().toBuilder().ess(4000).build()).build(),
            Section.EMPTY,
            Monitor.NONE);
    assertThat(ofDefaults.variants()).hasSize(4);
    assertThat(ofDefaults.warnings()).isEmpty();

    Sensitivity ofTight =
        COMPARER.sensitivity(
            loose.toBuilder().priors(Map.of("exponent", "normal(2.3, 0.05)")).build(),
            Section.EMPTY,
            Monitor.NONE);
    assertThat(codes(ofTight.warnings())).contains("prior_sensitive");
    assertThat(
            ofTight.variants().stream()
                .map(variant -> variant.bayes().orElseThrow().parameters().get("exponent").sd())
                .skip(1)
                .toList())
        .isSorted();
  }

  @Test
  void aVerdictThatTurnsOnThePriorsIsPointedOut() {
    Study study = conjugate(2, 1000);
    Study required =
        study.toBuilder()
            .predict(
                study.predict().toBuilder()
                    .requirement(Optional.of(new PredictSettings.Requirement(0.1, 100)))
                    .build())
            .build();
    assertThat(
            codes(
                COMPARER
                    .sensitivity(
                        required, priors("handbook", "rate", "gamma(50, 100000)"), Monitor.NONE)
                    .warnings()))
        .contains("requirement_depends_on_priors");
  }

  @Test
  void slipsInTheTableAreErrors() {
    Section tooWide =
        new Section(Location.NOWHERE, Map.of("widths", Setting.of(1000.0, Location.NOWHERE)));
    for (Section table :
        List.of(
            tooWide,
            priors("other", "rte", "gamma(1, 1)"),
            priors("other", "rate", "gama(1, 1)"),
            priors("other", "shape", "default"))) {
      assertThatThrownBy(() -> COMPARER.sensitivity(conjugate(2, 1000), table, Monitor.NONE))
          .isInstanceOf(InputException.class);
    }
  }

  private static Section priors(String name, String parameter, String prior) {
    Section lines =
        new Section(Location.NOWHERE, Map.of(parameter, Setting.of(prior, Location.NOWHERE)));
    return new Section(Location.NOWHERE, Map.of(name, Setting.of(lines)));
  }
}
