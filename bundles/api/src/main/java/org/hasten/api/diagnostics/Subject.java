package org.hasten.api.diagnostics;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.hasten.api.Monitor;
import org.hasten.api.analysis.Model;
import org.hasten.api.result.Analysis;
import org.hasten.api.sampling.Draws;
import org.osgi.annotation.versioning.ProviderType;

/** What a diagnostic examines: a fit, or draws from a file with no model behind them. */
@ProviderType
public interface Subject {
  Optional<Model> model();

  /** The results so far, with no findings yet. Present if the model is. */
  Optional<Analysis> analysis();

  Optional<Draws> draws();

  /** Whether anyone will see charts and long tables. If not, spend no time on them. */
  boolean wantsCharts();

  /** A stream that depends only on the study's seed and the diagnostic's name. */
  RandomGenerator random();

  Monitor monitor();
}
