package org.hasten.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Maven as a third party runs it. Its local repository starts with none of Hasten's artifacts, and
 * links to the build's own for all else, which is thus neither fetched twice nor polluted.
 */
final class OutsideMaven implements AutoCloseable {
  private final Path repository;
  private final String installation;
  private final List<Path> links = new ArrayList<>();

  OutsideMaven(Path folder, Path installation) throws IOException {
    // Maven reads it as part of a URL.
    this.installation = installation.toString().replace("%", "%25");
    repository = folder.resolve("repository");
    Path shared = Path.of(System.getProperty("hasten.maven.repository"));
    Files.createDirectories(repository.resolve("org/hasten"));
    linkWhatIsMissing(shared, repository);
    linkWhatIsMissing(shared.resolve("org"), repository.resolve("org"));
  }

  private void linkWhatIsMissing(Path from, Path to) throws IOException {
    try (Stream<Path> entries = Files.list(from)) {
      for (Path entry : entries.toList()) {
        Path link = to.resolve(entry.getFileName());
        if (!Files.exists(link)) {
          links.add(Files.createSymbolicLink(link, entry));
        }
      }
    }
  }

  /** Copies a tree; the copy can be written to even if the original cannot. */
  static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = to.resolve(from.relativize(file));
        Files.createDirectories(target.getParent());
        Files.write(target, Files.readAllBytes(file));
      }
    }
  }

  void packageProject(Path project) {
    Path mvn = Path.of(System.getProperty("hasten.maven.home"), "bin", "mvn");
    ProcessBuilder maven =
        Checkout.script(mvn, "-B", "-ntp", "-Dmaven.repo.local=" + repository, "package");
    // The example is told of the installation by a property, and the tutorial by a variable.
    maven.command().add("-Dhasten.home=" + installation);
    maven.environment().put("HASTEN_HOME", installation);
    // The outer build's script exports where its own project is.
    maven.environment().keySet().removeAll(List.of("MAVEN_PROJECTBASEDIR", "MAVEN_BASEDIR"));
    Outcome.of(maven.directory(project.toFile())).exited(0);
  }

  /** JUnit would warn of each link as it cleared the folder. */
  @Override
  public void close() throws IOException {
    for (Path link : links) {
      Files.delete(link);
    }
  }
}
