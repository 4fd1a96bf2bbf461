package org.hasten.engine.prior;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hasten.api.Parameter;
import org.hasten.api.Range;
import org.hasten.api.prior.ScalarDensity;
import org.hasten.api.result.BayesResult;
import org.hasten.engine.coordinates.Coordinates;
import org.hasten.engine.coordinates.Itself;
import org.hasten.engine.coordinates.Role;
import org.hasten.engine.coordinates.Standard;
import org.hasten.engine.coordinates.Statistic;
import org.hasten.engine.model.Layout;

/** The whole prior of a model: the user's beliefs, and defaults for the rest. Immutable. */
public final class Priors {
  private final Standard standard;
  private final Layout layout;
  private final Map<Integer, Belief> beliefs;

  private Priors(Standard standard, Map<Integer, Belief> beliefs) {
    this.standard = standard;
    this.beliefs = beliefs;
    layout = standard.structure().layout();
  }

  /** The free parameters that have neither a prior from the user nor a default. */
  public static List<String> missing(Standard standard, UserPriors written) {
    Layout layout = standard.structure().layout();
    return IntStream.range(0, layout.dimension())
        .map(layout::free)
        .filter(j -> !written.covers(j) && !DefaultPriors.exists(standard, j))
        .mapToObj(j -> layout.get(j).name())
        .toList();
  }

  /** None may be {@link #missing}. {@code estimates} is laid out like {@code theta}. */
  public static Priors of(Standard standard, UserPriors written, double[] estimates) {
    Map<Integer, Belief> beliefs = new TreeMap<>();
    written.beliefs(estimates).forEach(belief -> beliefs.put(belief.parameter(), belief));
    DefaultPriors defaults = new DefaultPriors(standard);
    standard.statistics().stream()
        .filter(statistic -> !written.covers(statistic.parameter()))
        .forEach(statistic -> beliefs.put(statistic.parameter(), defaults.of(statistic)));
    return new Priors(standard, beliefs);
  }

  /** The same, but flat wherever it had a default. */
  public Priors withoutDefaults() {
    Map<Integer, Belief> own = new TreeMap<>(beliefs);
    own.values().removeIf(Belief::byDefault);
    return new Priors(standard, own);
  }

  /** The spread of each default prior in its coordinate, by index in {@code theta}. */
  public Map<Integer, Double> defaultSpreads() {
    return beliefs.values().stream()
        .filter(Belief::byDefault)
        .collect(Collectors.toMap(Belief::parameter, Belief::spread));
  }

  public Map<String, BayesResult.PriorUsed> used() {
    Map<String, BayesResult.PriorUsed> used = new LinkedHashMap<>();
    beliefs
        .values()
        .forEach(
            belief ->
                used.put(
                    belief.key(), new BayesResult.PriorUsed(belief.text(), belief.byDefault())));
    return used;
  }

  /** The prior of a parameter as it is named, if it has one of its own. */
  public Optional<ScalarDensity> of(int parameter) {
    boolean itself =
        standard.role(parameter) == Role.SHAPE || standard.role(parameter) == Role.OTHER;
    return Optional.ofNullable(beliefs.get(parameter))
        .filter(
            belief -> belief.target() == Belief.Target.PARAMETER || (belief.byDefault() && itself))
        .flatMap(Belief::scalar);
  }

  /** The free parameters, each narrowed to its prior's support. */
  public List<Parameter> parameters() {
    List<Parameter> narrowed = new ArrayList<>();
    for (int i = 0; i < layout.dimension(); i++) {
      Parameter p = layout.get(layout.free(i));
      Range range = of(layout.free(i)).map(ScalarDensity::support).orElse(p.range());
      narrowed.add(
          new Parameter(
              p.name(),
              p.description(),
              range,
              range.contains(p.start()) ? p.start() : inside(range),
              p.plausible(),
              p.family()));
    }
    return List.copyOf(narrowed);
  }

  /** The density, for one thread. */
  public LogPrior density() {
    List<LogPrior.Factor> factors = new ArrayList<>();
    for (Statistic statistic : standard.statistics()) {
      Belief belief = beliefs.get(statistic.parameter());
      if (belief != null) {
        factors.add(new LogPrior.Factor(subject(belief, statistic), belief.density()));
      }
    }
    return new LogPrior(factors);
  }

  /** Coordinates that cover the prior's support and no more, for one thread. */
  public Coordinates coordinates() {
    List<Statistic> chosen = new ArrayList<>();
    for (Statistic statistic : standard.statistics()) {
      Belief belief = beliefs.get(statistic.parameter());
      Statistic own = belief == null ? statistic : subject(belief, statistic);
      Range whole =
          belief != null && belief.target() == Belief.Target.B_LIFE
              ? Range.POSITIVE
              : layout.get(statistic.parameter()).range();
      chosen.add(own.range().equals(whole) ? statistic : own);
    }
    return new Coordinates(standard, chosen, this::flat);
  }

  private boolean flat(int parameter) {
    if (beliefs.containsKey(parameter)) {
      return false;
    }
    int first = layout.firstOfFamily(parameter);
    Belief ofFamily = beliefs.get(first);
    return ofFamily == null || ofFamily.target() != Belief.Target.FAMILY;
  }

  private Statistic subject(Belief belief, Statistic statistic) {
    int j = belief.parameter();
    return switch (belief.target()) {
      case STATISTIC -> statistic;
      case PARAMETER -> new Itself(j, belief.scalar().orElseThrow().support());
      case B_LIFE ->
          standard.lifeInService(j, belief.probability(), belief.scalar().orElseThrow().support());
      case FAMILY -> new Itself(j, layout.get(j).range());
    };
  }

  /** Far from 0, a step of 1 from a bound would round back onto it. */
  private static double inside(Range range) {
    if (Double.isFinite(range.low()) == Double.isFinite(range.high())) {
      return range.fromReal(0);
    }
    return Double.isFinite(range.low())
        ? range.low() + 1 + Math.abs(range.low())
        : range.high() - 1 - Math.abs(range.high());
  }
}
