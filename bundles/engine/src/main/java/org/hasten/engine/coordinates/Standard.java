package org.hasten.engine.coordinates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.hasten.api.Range;
import org.hasten.engine.likelihood.Design;
import org.hasten.engine.model.Law;
import org.hasten.engine.model.Layout;
import org.hasten.engine.model.Structure;
import org.hasten.engine.model.Tested;

/**
 * A statistic for each free parameter, laid out around what was tested. Searches move in these, and
 * default priors are put on them, so neither depends on units. Immutable.
 */
public final class Standard {
  private static final int PROBED_SITES = 64;

  private final Structure structure;
  private final Tested tested;
  private final Layout layout;
  private final List<double[]> sites = new ArrayList<>();
  private final Role[] roles;
  private final double[] spans;
  private final int[] partOf;
  private final Map<Integer, Anchor> anchors = new HashMap<>();

  public Standard(Design design, Tested tested) {
    this.tested = tested;
    structure = design.structure();
    layout = structure.layout();
    int probed = Math.min(PROBED_SITES, design.sites());
    for (long i = 0; i < probed; i++) {
      sites.add(design.covariates((int) (i * (design.sites() - 1) / Math.max(1, probed - 1))));
    }
    sites.add(structure.law().covariates(structure.stresses().use()));
    roles = new Role[layout.size()];
    spans = new double[roles.length];
    partOf = new int[roles.length];
    Arrays.setAll(roles, j -> j == layout.groupSd() ? Role.GROUP_SD : Role.SHAPE);
    List<Law.Part> parts = structure.law().forThread().parts();
    for (int mode = 0; mode < layout.modes(); mode++) {
      for (int index = 0; index < parts.size(); index++) {
        classify(parts.get(index), index, layout.from(mode));
      }
    }
  }

  public Structure structure() {
    return structure;
  }

  public Tested tested() {
    return tested;
  }

  public Role role(int parameter) {
    return roles[parameter];
  }

  /** The relation that a parameter belongs to; that of ln life if it belongs to none. */
  public Law.Part part(int parameter) {
    return structure.law().parts().get(partOf[parameter]);
  }

  /** The factor that turns a coefficient of ln life into one of ln scale. */
  public double scaleFactor(int parameter, double[] theta) {
    return factor(structure.law().forThread(), parameter).value(theta);
  }

  /** New statistics for one thread, in an order in which they can be solved. */
  public List<Statistic> statistics() {
    Law law = structure.law().forThread();
    List<Statistic> statistics = new ArrayList<>();
    for (int i = 0; i < layout.dimension(); i++) {
      statistics.add(statistic(law, layout.free(i)));
    }
    statistics.sort(Comparator.comparing(statistic -> roles[statistic.parameter()]));
    return statistics;
  }

  /** The declared starting values, with each scale moved to where the data are. */
  public double[] start() {
    double[] theta = layout.start();
    double censoring = Math.log((tested.units() + 1.0) / (tested.failures() + 1.0));
    for (Statistic statistic : statistics()) {
      int j = statistic.parameter();
      switch (roles[j]) {
        case CENTRE -> statistic.solve(theta, tested.meanLogTime() + censoring);
        case SHAPE_CENTRE -> statistic.solve(theta, Math.log(usualShape(j)));
        case RISE -> statistic.solve(theta, 0.3);
        default -> {}
      }
    }
    for (int mode = 0; mode < layout.modes(); mode++) {
      levelBySlope(theta, layout.from(mode), tested.meanLogTime() + censoring);
    }
    return theta;
  }

  /** Where the intercept is fixed, the first free coefficient must bring the scale to the data. */
  private void levelBySlope(double[] theta, int from, double logScale) {
    Law.Part life = structure.law().forThread().life();
    if (!life.relation().hasIntercept() || !layout.isFixed(from)) {
      return;
    }
    double[] slopes = new double[theta.length];
    life.addGradient(1, tested.middle(), 0, theta, from, slopes);
    for (int j = from; j < from + life.relation().parameters().size(); j++) {
      double moved =
          theta[j]
              + (logScale / scaleFactor(j, theta) - life.value(tested.middle(), 0, theta, from))
                  / slopes[j];
      if (!layout.isFixed(j) && layout.get(j).range().contains(moved)) {
        theta[j] = moved;
        return;
      }
    }
  }

  /** A B-life in service, standing for a parameter whose role is {@link Role#CENTRE}. */
  public Statistic lifeInService(int parameter, double probability, Range range) {
    Law law = structure.law().forThread();
    ScaleFactor inService =
        new ScaleFactor(
            law,
            law.life(),
            law.covariates(structure.stresses().use()),
            layout.from(layout.modeOf(parameter)));
    return new LifeInService(
        law,
        new Centre(layout, law.life(), Objects.requireNonNull(anchors.get(parameter)), inService),
        inService,
        probability,
        range);
  }

  /** The starting value of the shape that a parameter's relation sets. */
  public double usualShape(int parameter) {
    return structure.law().distribution().parameters().get(part(parameter).shape()).start();
  }

  /** Adds the gradient of ln of {@link #scaleFactor}, times a weight. */
  void addLogFactorGradient(int parameter, double weight, double[] theta, double[] gradient) {
    factor(structure.law().forThread(), parameter).addLogGradient(weight, theta, gradient);
  }

  private Statistic statistic(Law law, int j) {
    Range range = layout.get(j).range();
    return switch (roles[j]) {
      case SHAPE, OTHER -> new Itself(j, range);
      case SHAPE_EFFECT, EFFECT -> new Effect(j, range, spans[j], factor(law, j));
      case GROUP_SD -> new Effect(j, range, 1, factor(law, j));
      case SHAPE_CENTRE, CENTRE ->
          new Centre(
              layout,
              law.parts().get(partOf[j]),
              Objects.requireNonNull(anchors.get(j)),
              factor(law, j));
      case RISE -> new Rise(j, factor(law, j));
    };
  }

  private ScaleFactor factor(Law law, int j) {
    return new ScaleFactor(
        law, law.parts().get(partOf[j]), tested.middle(), layout.from(layout.modeOf(j)));
  }

  private void classify(Law.Part part, int index, int from) {
    boolean ofLife = part.shape() < 0;
    boolean formula = ofLife && !structure.study().model().logLife().isEmpty();
    for (int own = 0; own < part.relation().parameters().size(); own++) {
      int j = from + part.firstParameter() + own;
      OptionalInt covariate = part.relation().covariateOf(own);
      Range range = layout.get(j).range();
      partOf[j] = index;
      if (layout.exceedsPrevious(j)) {
        roles[j] = Role.RISE;
      } else if (!formula
          && (range.equals(Range.REAL)
              || (range.equals(Range.POSITIVE) && covariate.isPresent()))) {
        roles[j] = ofLife ? Role.EFFECT : Role.SHAPE_EFFECT;
        spans[j] =
            covariate.isPresent()
                ? tested.span(part.firstCovariate() + covariate.getAsInt())
                : localSpan(part, from, j);
      } else {
        roles[j] = Role.OTHER;
      }
    }
    Anchor.find(layout, part, from, sites)
        .ifPresent(
            anchor -> {
              anchors.put(anchor.parameter(), anchor);
              roles[anchor.parameter()] = ofLife ? Role.CENTRE : Role.SHAPE_CENTRE;
            });
  }

  /** For a curved term: the range over the sites of its derivative at the starting values. */
  private double localSpan(Law.Part part, int from, int j) {
    DoubleSummaryStatistics slopes = new DoubleSummaryStatistics();
    for (double[] x : sites.subList(0, sites.size() - 1)) {
      double[] gradient = new double[layout.size()];
      part.addGradient(1, x, 0, layout.start(), from, gradient);
      slopes.accept(gradient[j]);
    }
    double span = slopes.getMax() - slopes.getMin();
    return span > 0 && Double.isFinite(span) ? span : 1;
  }
}
