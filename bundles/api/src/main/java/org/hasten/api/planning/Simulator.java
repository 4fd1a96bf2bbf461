package org.hasten.api.planning;

import java.util.Optional;
import java.util.Set;
import org.hasten.api.InputException;
import org.hasten.api.Monitor;
import org.hasten.api.io.Inputs;
import org.hasten.api.study.Section;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Runs a life test that has not happened: a study with {@code [values]} and a {@code [design]} in
 * place of data. Its methods throw {@link InputException} for a request that cannot be met.
 */
@ProviderType
public interface Simulator {
  /** The outermost tables that simulations and test plans add to a study file. */
  Set<String> TABLES = Set.of("values", "design", "simulate", "plan");

  /** Whether the settings ask for many replicates, and not for one data set. */
  boolean asksForReplicates(Section settings);

  /**
   * The data of one replicate, exactly as {@link #simulate} fits them.
   *
   * @param scenario counted from 1
   * @param replicate counted from 1
   */
  SimulatedData draw(Section settings, Inputs inputs, int scenario, int replicate);

  /** Draws and fits every replicate of every scenario, on all cores. */
  Simulation simulate(
      Section settings, Inputs inputs, Optional<Checkpoint> checkpoint, Monitor monitor);
}
