package org.hasten.engine.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.hasten.api.Monitor;
import org.hasten.api.numerics.Streams;
import org.hasten.engine.coordinates.Ground;
import org.hasten.engine.coordinates.Surface;
import org.hasten.engine.likelihood.LogLikelihood;
import org.hasten.engine.mle.Ascent;
import org.hasten.engine.mle.Flatness;
import org.hasten.engine.mle.Summit;
import org.hasten.engine.numerics.Climb;
import org.hasten.engine.numerics.Once;
import org.hasten.engine.numerics.Vectors;
import org.hasten.engine.prior.LogPrior;
import org.hasten.engine.prior.Priors;

/** A model's posterior. Its mode is found when first needed. It may be shared between threads. */
public final class Posterior {
  /** A change in the log density that no chain of practical length could show. */
  private static final double QUADRATURE_TOLERANCE = 0.01;

  /**
   * The prior's share beyond a start. Nearly all of a vague prior lies far from what the data
   * suggest, and climbs from there can all end on a worthless ridge, so one start is barely moved.
   */
  private static final double TYPICAL = 0.01;

  private static final double POSSIBLE = 1e-6;

  private static final int PRIOR_STARTS = 4;
  private static final int LAST_RESORTS = 200;
  private static final long START_SEED = 0;

  private final Ground ground;
  private final Priors priors;
  private final Function<Monitor, Optional<Summit>> maximum;
  private final Once<Optional<Summit>> mode = new Once<>();

  public Posterior(Ground ground, Priors priors, Function<Monitor, Optional<Summit>> maximum) {
    this.ground = ground;
    this.priors = priors;
    this.maximum = maximum;
  }

  public Ground ground() {
    return ground;
  }

  public Priors priors() {
    return priors;
  }

  /** A new view, for one thread. */
  public PosteriorTarget target(Monitor monitor) {
    return new PosteriorTarget(this, monitor);
  }

  /** In unconstrained coordinates; empty if the density is 0 wherever it was tried. */
  public Optional<Summit> mode(Monitor monitor) {
    return mode.get(() -> {
      Ascent ascent = ascent(priors, monitor);
      return highest(ascent, priors, monitor).map(summit -> summit.settled() && !misleading(summit, monitor) ? summit : ascent.widened(summit));
    });
  }

  /**
   * Whether the user's own priors make the posterior proper. With every default made flat there
   * must still be a peak, and one narrower than the defaults, or they would be giving the answer.
   */
  public boolean properWithoutDefaults(Monitor monitor) {
    Map<Integer, Double> spreads = priors.defaultSpreads();
    if (spreads.isEmpty()) {
      return true;
    }
    Priors own = priors.withoutDefaults();
    return highest(ascent(own, monitor), own, monitor)
        .filter(summit -> Flatness.of(summit, surface(own, summit.refinement(), monitor), ground).isEmpty())
        .filter(summit -> spreads.entrySet().stream().allMatch(spread -> summit.standardError(ground.layout().coordinateOf(spread.getKey())) < spread.getValue()))
        .isPresent();
  }

  /** At a kink, as at the top of a tent prior, the curvature says nothing of the width. */
  private boolean misleading(Summit summit, Monitor monitor) {
    Surface surface = surface(priors, summit.refinement(), monitor);
    return Arrays.stream(summit.basis())
        .anyMatch(direction -> 2 * summit.value() - surface.at(Vectors.along(summit.point(), 1, direction), null) - surface.at(Vectors.along(summit.point(), -1, direction), null) < 0.2);
  }

  private Optional<Summit> highest(Ascent ascent, Priors which, Monitor monitor) {
    LogPrior prior = which.density();
    List<double[]> fromData = new ArrayList<>();
    maximum.apply(monitor).ifPresent(summit -> fromData.add(summit.theta()));
    if (fromData.isEmpty() || ground.cheap()) {
      fromData.add(ground.standard().start());
    }
    List<double[]> starts = new ArrayList<>();
    for (double[] theta : fromData) {
      double[] typical = prior.nearestWithin(TYPICAL, theta);
      double[] possible = prior.nearestWithin(POSSIBLE, theta);
      starts.addAll(Arrays.equals(typical, possible) ? List.of(typical) : List.of(typical, possible));
    }
    boolean written = priors.defaultSpreads().size() < ground.layout().dimension();
    starts.addAll(drawn(prior, written && ground.cheap() ? PRIOR_STARTS : 0));
    List<Climb> climbs = ascent.explore(starts);
    return (climbs.isEmpty() ? ascent.explore(drawn(prior, LAST_RESORTS)) : climbs).stream().findFirst().map(climb -> ascent.polish(climb, QUADRATURE_TOLERANCE));
  }

  private List<double[]> drawn(LogPrior prior, int count) {
    RandomGenerator random = Streams.of(START_SEED, count);
    List<double[]> thetas = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] theta = ground.standard().start();
      prior.draw(random, theta);
      thetas.add(theta);
    }
    return thetas;
  }

  private Ascent ascent(Priors which, Monitor monitor) {
    return new Ascent(ground, refinement -> surface(which, refinement, monitor));
  }

  private Surface surface(Priors which, int refinement, Monitor monitor) {
    return new Surface(ground.layout(), which.coordinates(), which.density().times(new LogLikelihood(ground.designs().at(refinement))::at), monitor);
  }
}
