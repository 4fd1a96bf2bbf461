package org.hasten.engine.likelihood;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.hasten.engine.model.Structure;

/** A study's likelihood at each refinement of its quadratures, compiled when first needed. */
public final class Designs {
  /** At the finest, a group has 193 nodes. */
  public static final int FINEST = 4;

  private static final int PILOT_ROWS = 10_000;

  private final Structure structure;
  private final Map<Integer, Design> compiled = new ConcurrentHashMap<>();
  private final Design coarsest;

  public Designs(Structure structure) {
    this.structure = structure;
    coarsest = new Design(structure, 0);
  }

  public Design at(int refinement) {
    return refinement == 0 || !coarsest.approximate()
        ? coarsest
        : compiled.computeIfAbsent(refinement, key -> new Design(structure, key));
  }

  /** For many independent rows: a sample of them, on which a search can do its rough work. */
  public Optional<Design> pilot() {
    int thinning = coarsest.weights.length / PILOT_ROWS;
    boolean independent = !coarsest.grouped && structure.rows().units().names().isEmpty();
    return independent && thinning >= 4
        ? Optional.of(new Design(structure, 0, thinning))
        : Optional.empty();
  }

  /** The coarsest refinement, from the one given, that the next agrees with at all these points. */
  public int enough(int from, List<double[]> thetas, double tolerance) {
    int refinement = from;
    while (refinement < FINEST && error(refinement, thetas) > tolerance) {
      refinement++;
    }
    return refinement;
  }

  /** The most that the next refinement, or the last one, changes the log-likelihood. */
  public double error(int refinement, List<double[]> thetas) {
    if (!coarsest.approximate()) {
      return 0;
    }
    LogLikelihood coarse = new LogLikelihood(at(Math.min(refinement, FINEST - 1)));
    LogLikelihood fine = new LogLikelihood(at(Math.min(refinement + 1, FINEST)));
    return thetas.stream()
        .mapToDouble(theta -> Math.abs(coarse.at(theta, null) - fine.at(theta, null)))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }
}
