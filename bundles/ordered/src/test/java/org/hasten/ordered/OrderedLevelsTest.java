package org.hasten.ordered;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.hasten.api.Parameter;
import org.hasten.api.model.AccelerationModel;
import org.hasten.api.model.AccelerationModel.Level;
import org.hasten.testkit.AccelerationModelContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderedLevelsTest extends AccelerationModelContract {
  @Override
  protected AccelerationModel model() {
    return new OrderedLevels();
  }

  @Test
  void everyEnvironmentUpToTheHarshestHasARateInOneRisingFamily() {
    AccelerationModel model =
        model().forLevels(List.of(new Level(1, "1", false), new Level(3, "3", true)));
    assertThat(model.parameters())
        .extracting(Parameter::name)
        .containsExactly("rate_1", "rate_2", "rate_3");
    assertThat(model.parameters()).extracting(Parameter::family).containsOnly("rate");
    assertThat(model.replacesIntercept()).isTrue();
    double[] rates = {0.1, 0.25, 2};
    assertThat(model.logLife(new double[] {2}, rates)).isCloseTo(Math.log(4), within(1e-15));
    assertThat(DoubleStream.of(0, 1.5, 4).map(level -> model.logLife(new double[] {level}, rates)))
        .allMatch(value -> value.isNaN());
  }

  @ParameterizedTest
  @CsvSource({
    "1, high, \"high\" is not the number of an environment",
    "0, 0, \"0\" is not the number",
    "2.5, 2.5, \"2.5\" is not the number",
    "80, 80, the study names only 1",
    "1e12, 1e12, past the limit"
  })
  void refusesLevelsThatAreNotRanks(double value, String label, String reason) {
    assertThatThrownBy(() -> model().forLevels(List.of(new Level(value, label, true))))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(reason)
        .hasMessageContaining("from the mildest to the harshest");
  }
}
