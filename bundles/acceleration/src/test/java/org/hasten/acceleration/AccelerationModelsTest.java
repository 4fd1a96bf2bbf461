package org.hasten.acceleration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hasten.api.Parameter;
import org.hasten.api.model.AccelerationModel;
import org.hasten.api.model.AccelerationModel.Level;
import org.hasten.testkit.AccelerationModelContract;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class AccelerationModelsTest {
  /** 1 / k in kelvin per eV: the elementary charge over Boltzmann's constant, both exact in SI. */
  private static final double KELVIN_PER_EV = 1.602176634e-19 / 1.380649e-23;

  @TestFactory
  Stream<DynamicContainer> everyModelKeepsTheContract() {
    return Stream.of(
            new Arrhenius(),
            new Eyring(),
            new InversePower(),
            new CoffinManson(),
            new LogLinear(),
            new Peck(),
            new Black(),
            new NorrisLandzberg(),
            new GeneralisedEyring(),
            new Factor())
        .map(model -> DynamicContainer.dynamicContainer(model.name(), contractOf(model)));
  }

  /** The factors are the textbook ratios of life in service to life under test. */
  @Test
  void accelerationFactorsHaveTheirClosedForms() {
    double heat = Math.exp(0.7 * KELVIN_PER_EV * (1 / 328.15 - 1 / 398.15));
    assertFactor(new Arrhenius(), of(0.7), of(328.15), of(398.15), heat);
    assertFactor(new Eyring(), of(0.7), of(328.15), of(398.15), heat * 398.15 / 328.15);
    assertFactor(new InversePower(), of(3), of(5), of(10), 8);
    assertFactor(new CoffinManson(), of(2), of(30), of(150), 25);
    assertFactor(new LogLinear(), of(-0.5), of(1), of(7), Math.exp(3));
    assertFactor(new Peck(), of(0.7, 3), of(328.15, 42.5), of(398.15, 85), 8 * heat);
    assertFactor(new Black(), of(0.7, 2), of(328.15, 1e5), of(398.15, 1e6), 100 * heat);
    assertFactor(
        new NorrisLandzberg(),
        of(2, 1.0 / 3, 0.7),
        of(30, 6, 328.15),
        of(150, 48, 398.15),
        25 * 0.5 * heat);
  }

  @Test
  void theGeneralisedEyringHasItsFourTerms() {
    assertThat(new GeneralisedEyring().logLife(of(400, 2), of(8000, -1.5, 200)))
        .isCloseTo(-Math.log(400) + 20 - 3 + 1, within(1e-13));
  }

  @Test
  void aFactorShiftsEachTestedLevelAfterTheFirstAndKnowsNoOther() {
    AccelerationModel model =
        new Factor()
            .forLevels(
                List.of(
                    new Level(1, "new", false),
                    new Level(2, "north", true),
                    new Level(3, "plant 2", true),
                    new Level(4, "plant.2", true)));
    assertThat(model.parameters())
        .extracting(Parameter::name)
        .containsExactly("shift_plant_2", "shift_plant_2_2");
    double[] shifts = {0.3, -0.8};
    assertThat(model.logLife(of(1), shifts)).isNaN();
    assertThat(DoubleStream.of(2, 3, 4).map(level -> model.logLife(of(level), shifts)))
        .containsExactly(0.0, 0.3, -0.8);
  }

  private static Stream<DynamicTest> contractOf(AccelerationModel model) {
    return new AccelerationModelContract() {
      @Override
      protected AccelerationModel model() {
        return model;
      }
    }.contract();
  }

  private static void assertFactor(
      AccelerationModel model, double[] parameters, double[] use, double[] test, double factor) {
    assertThat(Math.exp(model.logLife(use, parameters) - model.logLife(test, parameters)))
        .as(model.name())
        .isCloseTo(factor, withinPercentage(1e-7));
  }

  private static double[] of(double... values) {
    return values;
  }
}
