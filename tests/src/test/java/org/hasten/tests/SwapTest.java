package org.hasten.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.hasten.api.InputException;
import org.hasten.api.PluginInfo;
import org.hasten.api.result.Analysis;
import org.hasten.api.study.Study;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A bundle is replaced over and over while other threads fit with it. */
@Tag("full")
class SwapTest {
  private static final int SWAPS = 200;
  private static final int FITTERS = 3;

  @TempDir Path folder;

  private final AtomicBoolean swapping = new AtomicBoolean(true);
  private final Set<Integer> editionsSeen = ConcurrentHashMap.newKeySet();

  @Test
  void noResultIsWrongNothingHangsAndTheOldClassLoadersAreCollected() throws Exception {
    PlugInJar.trial(1).writeTo(folder.resolve("trial.jar"));
    List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
    ExecutorService threads = Executors.newFixedThreadPool(FITTERS);
    try (Deployment deployment = new Deployment(folder)) {
      List<Future<?>> fitters = new ArrayList<>();
      for (int i = 0; i < FITTERS; i++) {
        fitters.add(threads.submit(() -> fitUntilTold(deployment)));
      }
      for (int edition = 2; edition <= SWAPS + 1; edition++) {
        loaders.add(loaderOfTrial(deployment));
        assertThat(deployment.put("trial.jar", PlugInJar.trial(edition))).startsWith("replaced ");
      }
      swapping.set(false);
      for (Future<?> fitter : fitters) {
        fitter.get(2, TimeUnit.MINUTES);
      }
      assertThat(editionsSeen).as("editions that were fitted with").hasSizeGreaterThan(SWAPS / 4);

      // Hasten and the fitters' threads are still alive, and so is anything that they hold.
      for (int i = 0; i < 20 && !loaders.isEmpty(); i++) {
        System.gc();
        Thread.sleep(100);
        loaders.removeIf(loader -> loader.refersTo(null));
      }
      assertThat(loaders).as("class loaders still reachable").isEmpty();
    } finally {
      swapping.set(false);
      threads.shutdownNow();
    }
  }

  private static WeakReference<ClassLoader> loaderOfTrial(Deployment deployment) {
    return deployment.analyzer().catalogue().distributions().stream()
        .filter(entry -> entry.info().name().equals("trial"))
        .map(entry -> new WeakReference<>(entry.plugin().getClass().getClassLoader()))
        .findFirst()
        .orElseThrow();
  }

  private void fitUntilTold(Deployment deployment) {
    Study study = TwoLoads.study("trial", "trial");
    while (swapping.get()) {
      try {
        check(deployment.fit(study));
      } catch (InputException e) {
        // It began in the instant between two editions, and says what it could not find.
        assertThat(e).hasMessageContaining("trial");
      }
    }
  }

  /** The distribution's edition shows in the intercept, and the model's in the slope. */
  private void check(Analysis fit) {
    Set<String> versions =
        fit.plugins().stream()
            .filter(plugin -> plugin.bundle().equals(PlugInJar.NAME))
            .map(PluginInfo::version)
            .collect(Collectors.toSet());
    assertThat(versions).hasSize(1);
    int edition = Integer.parseInt(versions.iterator().next().replace(".0.0", ""));
    assertThat(HotDeploymentTest.estimate(fit, "intercept"))
        .isCloseTo(TwoLoads.INTERCEPT - Math.log(edition), within(1e-4));
    assertThat(HotDeploymentTest.estimate(fit, "slope"))
        .isCloseTo(TwoLoads.SLOPE / edition, withinPercentage(0.01));
    editionsSeen.add(edition);
  }
}
