package org.hasten.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Where the build has put things. */
public final class Checkout {
  public static final Path ROOT = Path.of(System.getProperty("hasten.root"));
  public static final String VERSION = System.getProperty("hasten.version");
  public static final Path HOME = ROOT.resolve("features/target/hasten");
  public static final Path EXAMPLES = ROOT.resolve("examples");

  /** Equinox and Karaf, which the profile {@code full} fetches. */
  static final Path HOSTS = ROOT.resolve("tests/target/hosts");

  /** The features that, with those that they need, are all of them. */
  static final List<String> FEATURES =
      List.of("hasten-shell", "hasten-check", "hasten-planning", "hasten-workbench");

  private Checkout() {}

  /** The installation's start script, on the tests' own Java and with a cache in the build. */
  public static ProcessBuilder hasten(String... arguments) {
    return script(HOME.resolve("bin/hasten"), arguments);
  }

  static ProcessBuilder script(Path script, String... arguments) {
    List<String> line = new ArrayList<>(List.of(script.toString()));
    line.addAll(List.of(arguments));
    ProcessBuilder process = new ProcessBuilder(line);
    Map<String, String> environment = process.environment();
    // Java announces these on standard error.
    environment
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    environment.remove("HASTEN_OPTS");
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("HASTEN_CACHE", ROOT.resolve("tests/target/cache").toString());
    return process;
  }

  static ProcessBuilder java(String... arguments) {
    return script(Path.of(System.getProperty("java.home"), "bin", "java"), arguments);
  }

  /** Unpacks the one folder in a tar.gz into an existing folder. */
  static void unpack(Path archive, Path folder) {
    ProcessBuilder tar =
        new ProcessBuilder("tar", "xzf", archive.toString(), "--strip-components=1");
    Outcome.of(tar.directory(folder.toFile())).exited(0);
  }

  /** The jars under a folder, in order of path. */
  static List<Path> jarsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }
}
