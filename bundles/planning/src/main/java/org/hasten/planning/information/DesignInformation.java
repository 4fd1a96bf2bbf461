package org.hasten.planning.information;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.hasten.planning.design.Design;
import org.hasten.planning.design.Experiment;

/**
 * The expected information of a design at one point, by quadrature, for any numbers of units at its
 * levels.
 *
 * <p>A group with effect u has information J on the parameters and u together. Taking its estimate
 * of u to be normal, integrating u out leaves J_pp - J_pu J_up / (J_uu + 1 / sd^2), and 2 (sd^2
 * J_uu / (1 + sd^2 J_uu))^2 for ln sd. That is averaged over u. It is exact as groups grow.
 */
public final class DesignInformation {
  private static final GaussIntegrator HERMITE = new GaussIntegratorFactory().hermite(7);

  private final Design design;
  private final Probe probe;

  /** By node of the group effect, and level. */
  private final List<List<Information>> units = new ArrayList<>();

  public DesignInformation(Experiment experiment, Probe probe) {
    design = experiment.design();
    this.probe = probe;
    for (int node = 0; node < (probe.groupSd() > 0 ? HERMITE.getNumberOfPoints() : 1); node++) {
      double effect = Math.sqrt(2) * probe.groupSd() * HERMITE.getPoint(node);
      units.add(
          IntStream.range(0, design.levels().size())
              .mapToObj(level -> UnitInformation.of(experiment, level, probe, effect))
              .toList());
    }
  }

  /** Whether quadrature can deal with the design at all. */
  public static boolean suits(Experiment experiment) {
    boolean inspected =
        experiment.design().levels().stream()
            .anyMatch(level -> !level.first().schedule().inspections().isEmpty());
    return experiment.design().unitsAreIndependent()
        && !(inspected && !experiment.model().modes().isEmpty());
  }

  /** With the design's own units. */
  public Information total() {
    return with(design.levels().stream().mapToDouble(Design.Level::units).toArray());
  }

  /** With these units in each group at each level, which need not be whole. */
  public Information with(double[] counts) {
    Information total = new Information(probe.dimension());
    if (probe.groupSd() == 0) {
      total.add(design.groups(), sum(0, counts, 0, counts.length));
      return total;
    }
    int span = design.sharedGroups() ? counts.length : 1;
    for (int node = 0; node < units.size(); node++) {
      for (int level = 0; level < counts.length; level += span) {
        addGroup(
            total,
            design.groups() * HERMITE.getWeight(node) / Math.sqrt(Math.PI),
            sum(node, counts, level, level + span));
      }
    }
    return total;
  }

  private Information sum(int node, double[] counts, int from, int to) {
    Information sum = new Information(units.get(node).get(0).dimension());
    for (int level = from; level < to; level++) {
      sum.add(counts[level], units.get(node).get(level));
    }
    return sum;
  }

  private void addGroup(Information total, double weight, Information group) {
    double[] withEffect = group.lastRow();
    double fromData = withEffect[probe.dimension()];
    double precision = fromData + Math.pow(Probe.EFFECT / probe.groupSd(), 2);
    total.add(weight, group);
    total.add(-weight / precision, withEffect);
    if (probe.groupSdIndex() >= 0) {
      total.addToDiagonal(
          probe.groupSdIndex(), weight * 2 * Math.pow(Probe.EFFECT * fromData / precision, 2));
    }
  }
}
