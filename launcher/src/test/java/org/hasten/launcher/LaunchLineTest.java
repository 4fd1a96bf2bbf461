package org.hasten.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hasten.api.command.Command;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LaunchLineTest {
  @TempDir Path folder;

  @Test
  void deployFoldersAreTakenOutWhereverTheyStand() {
    LaunchLine line =
        LaunchLine.parse(
            List.of("--deploy", folder.toString(), "fit", "--deploy=" + folder, "a.toml"));
    assertThat(line.command()).isEqualTo("fit");
    assertThat(line.arguments()).containsExactly("fit", "a.toml");
    assertThat(line.deployFolders()).containsExactly(folder, folder);
  }

  @Test
  void theCommandAndTheOptionsChooseTheFeatures() {
    LaunchLine line = LaunchLine.parse(List.of("fit", "serve", "--report=a.html", "--json"));
    assertThat(line.triggers()).containsExactly("fit", "--report", "--json");
  }

  @Test
  void nothingAfterTwoDashesIsAnOption() {
    LaunchLine line = LaunchLine.parse(List.of("fit", "--", "--deploy", "x"));
    assertThat(line.arguments()).containsExactly("fit", "--", "--deploy", "x");
    assertThat(line.deployFolders()).isEmpty();
  }

  @Test
  void aLineWithNoCommandGoesToHelp() {
    assertThat(LaunchLine.parse(List.of()).command()).isEqualTo(Command.FALLBACK);
    assertThat(LaunchLine.parse(List.of("--version")).command()).isEqualTo(Command.FALLBACK);
  }

  @Test
  void anEmptyNameDoesNotMeanTheCurrentFolder() {
    for (List<String> line :
        List.of(List.of("--deploy"), List.of("--deploy", ""), List.of("--deploy="))) {
      assertThatThrownBy(() -> LaunchLine.parse(line)).hasMessageContaining("needs a folder");
    }
  }

  @Test
  void aJarOrAMissingFolderIsRefusedWithTheRemedy() throws IOException {
    Path jar = Files.createFile(folder.resolve("a.jar"));
    assertThatThrownBy(() -> LaunchLine.parse(List.of("--deploy", jar.toString())))
        .hasMessageContaining("Name the folder that holds the jars");
    assertThatThrownBy(() -> LaunchLine.parse(List.of("--deploy=" + folder.resolve("none"))))
        .hasMessageContaining("no such folder");
  }
}
