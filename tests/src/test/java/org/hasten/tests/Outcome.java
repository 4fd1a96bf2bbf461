package org.hasten.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.hasten.api.command.Command;
import org.hasten.api.command.Invocation;
import org.hasten.launcher.Hasten;

/** What a command left behind, whether it ran as a process or in an embedded Hasten. */
public record Outcome(int code, String out, String err) {
  static final String STACK_FRAME = "\\sat [\\w.$/]+\\(\\w+\\.java:";
  private static final long MOST_MINUTES = 8;

  /** Runs a process, with no input unless the builder names some, to its end. */
  public static Outcome of(ProcessBuilder builder) {
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      return of(process);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits for a process to end, and kills one that hangs. */
  static Outcome of(Process process) {
    CompletableFuture<String> out = read(process.getInputStream());
    CompletableFuture<String> err = read(process.getErrorStream());
    process.onExit().completeOnTimeout(process, MOST_MINUTES, TimeUnit.MINUTES).join();
    if (process.isAlive()) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.toHandle().destroyForcibly();
      throw new AssertionError("The process hung:\n" + out.join() + err.join());
    }
    return new Outcome(process.exitValue(), out.join(), err.join());
  }

  /** Runs a command line in a framework that is already up, which saves starting Java. */
  static Outcome of(Hasten hasten, Path folder, String... line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code =
        hasten
            .command(line[0])
            .or(() -> hasten.command(Command.FALLBACK))
            .orElseThrow()
            .run(
                new Line(
                    List.of(line),
                    InputStream.nullInputStream(),
                    new PrintStream(out, true, StandardCharsets.UTF_8),
                    new PrintStream(err, true, StandardCharsets.UTF_8),
                    folder,
                    false,
                    false));
    return new Outcome(
        code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Asserts the exit code, and that no stack trace was shown. */
  public Outcome exited(int expected) {
    assertThat(code).as("exit code, after%n%s%n%s", out, err).isEqualTo(expected);
    assertThat(err).doesNotContainPattern(STACK_FRAME);
    return this;
  }

  JsonNode json() {
    try {
      return new ObjectMapper().readTree(out);
    } catch (IOException e) {
      throw new AssertionError("Not JSON: " + out + err, e);
    }
  }

  private static CompletableFuture<String> read(InputStream stream) {
    return CompletableFuture.supplyAsync(
        () -> {
          try (stream) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        task -> new Thread(task, "process-output").start());
  }

  private record Line(
      List<String> arguments,
      InputStream in,
      PrintStream out,
      PrintStream err,
      Path workingFolder,
      boolean errIsTerminal,
      boolean isCancelled)
      implements Invocation {}
}
