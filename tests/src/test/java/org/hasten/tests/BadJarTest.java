package org.hasten.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hasten.api.result.Analysis;
import org.hasten.tests.plugins.TrialDistribution;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A jar that cannot be used is named, with what it lacks, and harms nothing else. */
class BadJarTest {
  @TempDir Path folder;
  private Deployment deployment;

  @BeforeEach
  void startWithEditionOne() throws IOException {
    PlugInJar.trial(1).writeTo(folder.resolve("trial.jar"));
    deployment = new Deployment(folder);
  }

  @AfterEach
  void stop() {
    deployment.close();
  }

  private void assertInUse(int edition) {
    assertThat(deployment.trials()).hasSize(5).allMatch(trial -> trial.endsWith(edition + ".0.0"));
    Analysis fit = deployment.fit(TwoLoads.study("trial", "trial"));
    assertThat(HotDeploymentTest.estimate(fit, "slope"))
        .isCloseTo(TwoLoads.SLOPE / edition, within(1e-5));
  }

  @Test
  void aHalfCopiedJarLeavesTheEarlierVersionUntilItIsWhole() throws Exception {
    byte[] whole = PlugInJar.trial(2).bytes();
    assertThat(deployment.put("trial.jar", Arrays.copyOf(whole, whole.length / 2)))
        .contains("trial.jar was not deployed", "not a whole", "earlier version stays in use");
    assertInUse(1);
    assertThat(deployment.put("trial.jar", whole)).startsWith("replaced ");
    assertInUse(2);
  }

  @Test
  void filesThatAreNotBundlesAreRefused() throws Exception {
    byte[] damaged = PlugInJar.trial(2).bytes();
    Arrays.fill(damaged, damaged.length / 2, damaged.length / 2 + 200, (byte) 0);
    assertThat(deployment.put("trial.jar", damaged)).contains("trial.jar was not deployed");
    assertThat(deployment.put("empty.jar", new byte[0])).contains("empty.jar was not deployed");
    assertThat(deployment.put("plain.jar", new PlugInJar("x", 1).without("Bundle-SymbolicName")))
        .contains("plain.jar was not deployed", "not an OSGi bundle");
    assertInUse(1);
  }

  @Test
  void aJarForAnotherApiOrJavaIsToldWhatItNeeds() throws Exception {
    PlugInJar laterApi =
        PlugInJar.trial(2).header("Import-Package", "org.hasten.api.model;version=\"[9.0,10)\"");
    assertThat(deployment.put("trial.jar", laterApi))
        .contains("trial.jar", "org.hasten.api.model 9.0.0 or later", "this Hasten has 1.");
    PlugInJar laterJava =
        PlugInJar.trial(2)
            .header("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"");
    assertThat(deployment.put("trial.jar", laterJava)).contains("trial.jar", "needs Java 99");
    assertInUse(1);
  }

  @Test
  void aJarThatLacksALibraryStartsWhenTheLibraryComes() throws Exception {
    assertThat(deployment.put("trial.jar", PlugInJar.trial(2).imports("org.example.maths")))
        .contains("trial.jar", "needs the package org.example.maths");
    assertInUse(1);
    PlugInJar library = new PlugInJar("maths", 1).header("Export-Package", "org.example.maths");
    assertThat(List.of(deployment.put("maths.jar", library), deployment.nextMessage()))
        .anyMatch(message -> message.startsWith("replaced "));
    assertInUse(2);
  }

  @Test
  void aBundleThatCannotStartOrProvidesNothingIsReported() throws Exception {
    PlugInJar noActivator = new PlugInJar("a", 1).header("Bundle-Activator", "org.example.Gone");
    assertThat(deployment.put("a.jar", noActivator)).contains("a.jar is not running", "Gone");
    assertThat(deployment.put("b.jar", new PlugInJar("b", 1))).contains("b.jar provides nothing");
    assertThat(deployment.nextMessage()).startsWith("deployed ");
    PlugInJar stillborn =
        new PlugInJar("c", 1)
            .component(TrialDistribution.class, Map.of("edition", 3, "fault", "stillborn"));
    assertThat(deployment.put("c.jar", stillborn))
        .contains("c.jar could not create its component", "TrialDistribution");
    assertInUse(1);
  }

  @Test
  void ofTwoProvidersWithOneNameTheHigherRankedWins() throws Exception {
    Map<String, Object> preferred = Map.of("edition", 3, "fault", "none", "service.ranking", 10);
    deployment.put("z.jar", new PlugInJar("z", 3).component(TrialDistribution.class, preferred));
    assertThat(deployment.trials()).hasSize(5).contains("distribution 3.0.0");
    deployment.delete("z.jar");
    assertInUse(1);
  }
}
