package org.hasten.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hasten.api.analysis.Analyzer;
import org.hasten.tests.host.HostComponent;
import org.hasten.tests.host.Impatient;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same bundles, unchanged, in Felix, Equinox and Karaf. */
@Tag("full")
class OtherHostsTest {
  private static final Path EQUINOX = Checkout.HOSTS.resolve("equinox.jar");
  private static final Path LIB = Checkout.HOME.resolve("lib");
  private static final Path STUDY = Checkout.EXAMPLES.resolve("device.toml");

  private static String fromFelix;

  @TempDir Path folder;

  @BeforeAll
  static void fitInFelix() {
    Outcome outcome = Outcome.of(Checkout.hasten("fit", STUDY.toString(), "--json")).exited(0);
    assertThat(outcome.json().at("/bayes/draws").asInt()).isPositive();
    fromFelix = outcome.out();
  }

  private static String classPath(Path... entries) {
    return Stream.of(entries).map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  @Test
  void equinoxGivesTheSameJson() throws IOException {
    PlugInJar.trial(1).writeTo(folder.resolve("trial.jar"));
    assertThat(inEquinox("fit", STUDY.toString(), "--json").exited(0).out()).isEqualTo(fromFelix);
    assertThat(inEquinox("plugins", "--deploy", folder.toString()).exited(0).out())
        .contains("An exponential life, stretched");
  }

  private static Outcome inEquinox(String... line) {
    Path launcher = LIB.resolve("org.hasten.launcher.jar");
    ProcessBuilder java =
        Checkout.java(
            "-Dhasten.home=" + Checkout.HOME,
            "-cp",
            classPath(EQUINOX, launcher, LIB.resolve("org.hasten.api.jar")),
            "org.hasten.launcher.Main");
    java.command().addAll(List.of(line));
    return Outcome.of(java);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void karafInstallsEveryFeatureAndGivesTheSameJson() throws Exception {
    Path json = folder.resolve("fit.json");
    Path plugins = folder.resolve("plugins.txt");
    Path jar = PlugInJar.trial(1).writeTo(folder.resolve("trial.jar"));
    String console =
        new Karaf(folder)
            .run(
                List.of(
                    "feature:repo-add " + Checkout.HOME.resolve("features.xml").toUri(),
                    "feature:install hasten-core",
                    "feature:install " + String.join(" ", Checkout.FEATURES),
                    "hasten:fit '" + STUDY + "' --json > '" + json + "'",
                    "bundle:install -s " + jar.toUri(),
                    "hasten:plugins > '" + plugins + "'",
                    "hasten:serve --help"));
    assertThat(console).doesNotContain("Error executing", "Command not found");
    assertThat(Files.readString(json)).as(console).isEqualTo(fromFelix);
    assertThat(Files.readString(plugins)).contains("weibull", "An exponential life, stretched");
    assertThat(console).contains("--port");
  }

  @ParameterizedTest
  @ValueSource(strings = {"org.eclipse.osgi", "org.apache.felix.framework"})
  void aHostBundleUsesTheCoreInAFrameworkOfItsOwn(String framework) throws IOException {
    String wiring =
        """
        <reference name="analyzer" interface="%s" parameter="0"/>
        <service><provide interface="java.util.function.Supplier"/></service>
        """
            .formatted(Analyzer.class.getName());
    Path host =
        new PlugInJar("org.example.host", 1)
            .with(TwoLoads.class)
            .with(Impatient.class)
            .component(HostComponent.class, 1, wiring)
            .writeTo(folder.resolve("host.jar"));
    Path jar = framework.contains("eclipse") ? EQUINOX : LIB.resolve(framework + ".jar");
    ProcessBuilder java =
        Checkout.java(
            "-cp",
            classPath(jar, Checkout.ROOT.resolve("tests/target/test-classes")),
            "org.hasten.tests.host.PlainHost",
            folder.resolve("storage").toString());
    Properties features = new Properties();
    features.load(new StringReader(Files.readString(Checkout.HOME.resolve("features.properties"))));
    for (String path : features.getProperty("hasten-core.bundles").split(" +", -1)) {
      java.command().add(Checkout.HOME.resolve(path).toString());
    }
    java.command().add(host.toString());
    assertThat(Outcome.of(java).exited(0).out().lines())
        .containsExactly(framework, "mean life 550, cancelled", "threads left []");
  }
}
