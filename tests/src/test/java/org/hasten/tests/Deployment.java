package org.hasten.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hasten.api.Monitor;
import org.hasten.api.analysis.Analyzer;
import org.hasten.api.analysis.Catalogue;
import org.hasten.api.analysis.Detail;
import org.hasten.api.result.Analysis;
import org.hasten.api.study.Study;
import org.hasten.launcher.Hasten;

/** An embedded Hasten with a deploy folder, each change to which returns what Hasten said of it. */
final class Deployment implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 60;

  private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
  private final Path folder;
  private final Hasten hasten;

  Deployment(Path folder) {
    this.folder = folder;
    hasten = Hasten.installedAt(Checkout.HOME).deploy(folder).messages(messages::add).start();
  }

  Hasten hasten() {
    return hasten;
  }

  Analyzer analyzer() {
    return hasten.service(Analyzer.class);
  }

  Analysis fit(Study study) {
    return analyzer().analyse(study, Detail.FULL, Monitor.NONE);
  }

  /** The plug-ins named {@code trial}, each as its kind and version. */
  List<String> trials() {
    Catalogue all = analyzer().catalogue();
    return Stream.of(
            all.distributions(),
            all.accelerationModels(),
            all.priors(),
            all.samplers(),
            all.diagnostics())
        .flatMap(kind -> kind.stream().map(entry -> entry.info()))
        .filter(info -> info.name().equals("trial"))
        .map(info -> info.kind() + " " + info.version())
        .toList();
  }

  String put(String name, PlugInJar jar) throws IOException, InterruptedException {
    return put(name, jar.bytes());
  }

  /** Moves the jar into place, so that however slow the machine it is never seen half written. */
  String put(String name, byte[] content) throws IOException, InterruptedException {
    Path draft = Files.write(folder.resolve(name + ".part"), content);
    Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    return nextMessage();
  }

  String delete(String name) throws IOException, InterruptedException {
    Files.delete(folder.resolve(name));
    return nextMessage();
  }

  String nextMessage() throws InterruptedException {
    String message = messages.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
    assertThat(message).as("a message from the deployer").isNotNull();
    return message;
  }

  @Override
  public void close() {
    hasten.close();
  }
}
