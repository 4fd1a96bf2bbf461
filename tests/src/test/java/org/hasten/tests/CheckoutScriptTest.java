package org.hasten.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When {@code ./hasten} builds, tried in a toy checkout with a stand-in for Maven. */
@DisabledOnOs(OS.WINDOWS)
class CheckoutScriptTest {
  private static final FileTime LONG_AGO = FileTime.fromMillis(0);

  /** Counts its runs, and installs a Hasten that prints its arguments. */
  private static final String MAVEN =
      """
      #!/bin/sh
      echo run >>builds.txt
      if [ -e broken ]; then echo "does not compile"; exit 1; fi
      mkdir -p features/target/hasten/bin && cd features/target/hasten/bin
      printf '#!/bin/sh\\nprintf "[%%s]" "$@"\\n' >hasten && chmod +x hasten
      """;

  @TempDir Path folder;
  private Path checkout;
  private Path source;

  @BeforeEach
  void makeACheckout() throws IOException {
    checkout = folder.resolve("my checkout");
    source = Files.createDirectories(checkout.resolve("bundles/api/src/main")).resolve("A.java");
    Files.writeString(source, "class A {}");
    Path script = Files.copy(Checkout.ROOT.resolve("hasten"), checkout.resolve("hasten"));
    Files.createSymbolicLink(folder.resolve("link"), script);
    assertThat(Files.writeString(folder.resolve("mvn"), MAVEN).toFile().setExecutable(true))
        .isTrue();
  }

  private ProcessBuilder hasten() {
    ProcessBuilder process = Checkout.script(folder.resolve("link"), "fit", "a b.toml");
    process.environment().merge("PATH", folder.toString(), (path, ours) -> ours + ":" + path);
    return process.directory(folder.toFile());
  }

  private List<String> builds() throws IOException {
    return Files.readAllLines(checkout.resolve("builds.txt"));
  }

  /** Spares the test from waiting for the file system's clock to tick. */
  private void ageEverything() throws IOException {
    try (Stream<Path> paths = Files.walk(checkout)) {
      for (Path path : paths.toList()) {
        Files.setLastModifiedTime(path, LONG_AGO);
      }
    }
  }

  @Test
  void runsThatStartTogetherShareOneBuildAndLaterRunsNeedNone() throws IOException {
    Process first = hasten().start();
    Outcome expected = new Outcome(0, "[fit][a b.toml]", "");
    assertThat(Outcome.of(hasten())).isEqualTo(expected);
    assertThat(Outcome.of(first)).isEqualTo(expected);
    assertThat(Outcome.of(hasten())).isEqualTo(expected);
    assertThat(builds()).hasSize(1);
  }

  @Test
  void aChangedOrDeletedSourceIsBuilt() throws IOException {
    Outcome.of(hasten()).exited(0);
    ageEverything();
    Files.writeString(source, "class A { int a; }");
    Outcome.of(hasten()).exited(0);
    ageEverything();
    Files.delete(source);
    Outcome.of(hasten()).exited(0);
    assertThat(builds()).hasSize(3);
  }

  @Test
  void aFailedBuildIsShownAndTheOldHastenIsNotRun() throws IOException {
    Outcome.of(hasten()).exited(0);
    ageEverything();
    Files.writeString(source, "class A {");
    Files.createFile(checkout.resolve("broken"));
    for (int attempt = 0; attempt < 2; attempt++) {
      Outcome outcome = Outcome.of(hasten()).exited(1);
      assertThat(outcome.err()).contains("does not compile", "the build failed");
      assertThat(outcome.out()).isEmpty();
    }
  }
}
