package org.hasten.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.hasten.api.InputException;
import org.hasten.api.Monitor;
import org.hasten.api.planning.Checkpoint;
import org.hasten.api.planning.Simulation;
import org.hasten.api.study.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A result depends on the study and the seed, and not on threads or interruptions. */
class ResumeTest {
  @TempDir Path folder;

  /** Some of its replicates have no estimate, and some a warning. */
  private static Section study(String... overrides) {
    return Bench.study(
        """
        model.distribution = "exponential"
        priors.intercept = "normal(0, 1)"
        design = { units = 10, time = 0.1 }
        fit.ess = 400
        simulate = { replicates = 12, grid.design.units = [10, 20] }
        """,
        overrides);
  }

  /** Keeps what it is told, and cancels once the work has come so far. */
  private static final class Watcher implements Monitor {
    final List<Double> fractions = Collections.synchronizedList(new ArrayList<>());
    private final double stopAt;

    Watcher(double stopAt) {
      this.stopAt = stopAt;
    }

    @Override
    public void progress(String stage, double fraction) {
      fractions.add(fraction);
    }

    @Override
    public boolean cancelled() {
      return !fractions.isEmpty() && fractions.get(fractions.size() - 1) >= stopAt;
    }
  }

  private Path file() {
    return folder.resolve("run.checkpoint");
  }

  private Simulation run(Section study, int threads, boolean restart, Monitor monitor) {
    return Bench.simulator(threads)
        .simulate(study, Bench.NO_FILES, Optional.of(new Checkpoint(file(), restart)), monitor);
  }

  private void interruptAt(double fraction) {
    assertThrows(CancellationException.class, () -> run(study(), 1, false, new Watcher(fraction)));
  }

  /** Finishes the run, checks its result, and returns the fraction that it began at. */
  private double finish(Section study, boolean restart) throws IOException {
    Watcher watcher = new Watcher(2);
    assertThat(Bench.json(run(study, 3, restart, watcher)))
        .isEqualTo(Bench.json(Bench.simulate(study)));
    assertThat(watcher.fractions).isSorted().endsWith(1.0);
    assertThat(file()).doesNotExist();
    return watcher.fractions.get(0);
  }

  @Test
  void anInterruptedRunGoesOnFromWhereItStopped() throws IOException {
    interruptAt(0.25);
    interruptAt(0.75);
    assertThat(finish(study(), false)).isEqualTo(0.75);
  }

  @Test
  void aResumedRunMayAskForMoreReplicates() throws IOException {
    interruptAt(0.5);
    assertThat(finish(study("simulate.replicates=24"), false)).isEqualTo(0.25);
  }

  @Test
  void aFileThatWasCutOffLosesOnlyItsLastReplicate() throws IOException {
    interruptAt(0.5);
    byte[] kept = Files.readAllBytes(file());
    Files.write(file(), Arrays.copyOf(kept, kept.length - 7));
    assertThat(finish(study(), false)).isEqualTo(11.0 / 24);
  }

  @Test
  void aDamagedReplicateIsRunAgain() throws IOException {
    interruptAt(0.5);
    byte[] kept = Files.readAllBytes(file());
    kept[kept.length / 2] ^= 1;
    Files.write(file(), kept);
    assertThat(finish(study(), false)).isStrictlyBetween(0.0, 0.5);
  }

  @Test
  void anotherStudysReplicatesAreNeitherUsedNorLost() throws IOException {
    interruptAt(0.5);
    byte[] kept = Files.readAllBytes(file());

    assertThatThrownBy(() -> run(study("fit.seed=2"), 1, false, Monitor.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--restart");
    assertThat(file()).hasBinaryContent(kept);
    assertThat(finish(study("fit.seed=2"), true)).isZero();
  }

  @Test
  void aFileThatIsNoCheckpointIsLeftAlone() throws IOException {
    Files.writeString(file(), "time,status\n");

    assertThatThrownBy(() -> run(study(), 1, true, Monitor.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not a checkpoint");
    assertThat(file()).hasContent("time,status\n");
  }
}
