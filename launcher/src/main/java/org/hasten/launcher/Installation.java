package org.hasten.launcher;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.TreeSet;

/** A folder that holds Hasten's bundles and the list of features that groups them. */
final class Installation {
  private static final String BUNDLES = ".bundles";

  private final Path home;
  private final Properties list = new Properties();

  Installation(Path home) {
    this.home = home.toAbsolutePath().normalize();
    Path file = this.home.resolve("features.properties");
    try (Reader reader = Files.newBufferedReader(file)) {
      list.load(reader);
    } catch (IOException e) {
      throw new LaunchException(home + " is not a Hasten installation: cannot read " + file, e);
    }
  }

  Path deployFolder() {
    return home.resolve("deploy");
  }

  /** The features that are started for every command line or by one of these words. */
  List<String> featuresStartedBy(Collection<String> words) {
    List<String> started = new ArrayList<>();
    for (String feature : features()) {
      List<String> triggers = words(feature + ".started-by");
      if (triggers.contains("*") || !Collections.disjoint(triggers, words)) {
        started.add(feature);
      }
    }
    return started;
  }

  /** The jars of these features and of those that they need, once each, in starting order. */
  Set<Path> bundlesOf(List<String> features) {
    Set<Path> jars = new LinkedHashSet<>();
    for (String feature : features) {
      if (!list.containsKey(feature + BUNDLES)) {
        throw new LaunchException(
            "There is no feature " + feature + "; there are " + String.join(", ", features()));
      }
      jars.addAll(bundlesOf(words(feature + ".needs")));
      for (String path : words(feature + BUNDLES)) {
        jars.add(home.resolve(path));
      }
    }
    return jars;
  }

  private Set<String> features() {
    Set<String> names = new TreeSet<>();
    for (String key : list.stringPropertyNames()) {
      if (key.endsWith(BUNDLES)) {
        names.add(key.substring(0, key.length() - BUNDLES.length()));
      }
    }
    return names;
  }

  private List<String> words(String key) {
    List<String> words = new ArrayList<>();
    for (var tokens = new StringTokenizer(list.getProperty(key, "")); tokens.hasMoreTokens(); ) {
      words.add(tokens.nextToken());
    }
    return words;
  }
}
