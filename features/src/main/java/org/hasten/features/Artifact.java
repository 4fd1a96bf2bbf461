package org.hasten.features;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/** A jar with its Maven coordinates, the packages that it exports and those that it must import. */
record Artifact(
    String group, String id, String version, Path jar, List<String> exports, List<String> imports) {
  static final String HASTEN = "org.hasten";

  static Artifact read(String group, String id, String version, Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      Manifest manifest = file.getManifest();
      Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
      return new Artifact(
          group,
          id,
          version,
          jar,
          mandatoryPackages(headers.getValue("Export-Package")),
          mandatoryPackages(headers.getValue("Import-Package")));
    }
  }

  /** The package names in an OSGi header, without those marked optional. */
  static List<String> mandatoryPackages(@Nullable String header) {
    if (header == null) {
      return List.of();
    }
    // Quoted values go first: version ranges and "uses" lists hold commas of their own.
    String bare = header.replace("\"optional\"", "optional").replaceAll("\"[^\"]*\"|\\s", "");
    return Arrays.stream(bare.split(","))
        .filter(clause -> !clause.contains("resolution:=optional"))
        .flatMap(clause -> Arrays.stream(clause.split(";")))
        .filter(part -> !part.contains("="))
        .toList();
  }

  boolean isLibrary() {
    return !group.equals(HASTEN);
  }

  /** Its place in a Maven repository. */
  String repositoryPath() {
    return stem(group, id, version) + ".jar";
  }

  /** The start that the paths of an artifact's files share in a Maven repository. */
  static String stem(String group, String id, String version) {
    return String.join("/", group.replace('.', '/'), id, version, id + "-" + version);
  }

  String mavenUrl() {
    return "mvn:" + String.join("/", group, id, version);
  }
}
