package org.hasten.planning.information;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hasten.api.Monitor;
import org.hasten.api.analysis.Likelihood;
import org.hasten.planning.design.Experiment;
import org.hasten.planning.design.Sheet;

/**
 * The expected information of any design: the mean outer product of the observations' scores over
 * simulated tests. The scores are uncorrelated even where one unit's failure ends another's test,
 * since each is a martingale.
 */
public final class SimulatedInformation {
  private static final int UNITS_AT_ONCE = 20_000;

  private SimulatedInformation() {}

  /** From enough tests to hold this many units. */
  public static Information of(
      Experiment experiment, Probe probe, int units, RandomGenerator random, Monitor monitor) {
    int testsAtOnce =
        (int) Math.max(1, Math.min(units, UNITS_AT_ONCE) / experiment.design().units());
    int rounds = (int) Math.ceil((double) units / testsAtOnce / experiment.design().units());
    Information sum = new Information(probe.dimension());
    for (int round = 0; round < rounds; round++) {
      Sheet sheet = experiment.sheet();
      for (int test = 0; test < testsAtOnce; test++) {
        monitor.checkCancelled();
        sheet.add(experiment.run(probe.point(), random));
      }
      addScores(experiment, sheet, probe, 1.0 / rounds / testsAtOnce, sum);
    }
    return sum;
  }

  /** Placeholder rows keep every parameter in the model, and their scores are left out. */
  private static void addScores(
      Experiment experiment, Sheet sheet, Probe probe, double weight, Information sum) {
    int rows = sheet.data().size();
    Likelihood likelihood =
        experiment
            .model()
            .analyzer()
            .bind(experiment.withData(sheet.addPlaceholders().data()))
            .likelihood();
    int count = likelihood.observations();
    double[][] scores = new double[count][probe.dimension()];
    double[] above = new double[count];
    double[] below = new double[count];
    for (int j = 0; j < probe.dimension(); j++) {
      likelihood.pointwise(probe.above(j), above);
      likelihood.pointwise(probe.below(j), below);
      for (int i = 0; i < count; i++) {
        scores[i][j] = (above[i] - below[i]) / 2;
      }
    }
    IntStream.range(0, rows)
        .map(likelihood::observationOf)
        .distinct()
        .forEach(i -> sum.add(weight * likelihood.weight(i), scores[i]));
  }
}
