package org.hasten.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.hasten.api.command.Invocation;

/** A terminal or a pipe on which commands are run, and what they left on it. */
final class Console implements Invocation {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Path folder;
  private final List<Object> services;
  private List<String> arguments = List.of();
  private byte[] input = new byte[0];
  private boolean terminal;
  private volatile boolean cancelled;

  /** Of two services of one type, the first is used. */
  Console(Path folder, List<Object> services) {
    this.folder = folder;
    this.services = services;
  }

  Console onATerminal() {
    terminal = true;
    return this;
  }

  Console piping(String text) {
    input = text.getBytes(StandardCharsets.UTF_8);
    return this;
  }

  void cancel() {
    cancelled = true;
  }

  /** The line's words are parted by single spaces. */
  int run(String line) {
    out.reset();
    err.reset();
    arguments = line.isEmpty() ? List.of() : List.of(line.split(" ", -1));
    return new Commands(type -> services.stream().filter(type::isInstance).findFirst(), "9.8.7")
        .run(this);
  }

  String output() {
    return out.toString(StandardCharsets.UTF_8);
  }

  String errors() {
    return err.toString(StandardCharsets.UTF_8);
  }

  @Override
  public List<String> arguments() {
    return arguments;
  }

  @Override
  public InputStream in() {
    return new ByteArrayInputStream(input);
  }

  @Override
  public PrintStream out() {
    return new PrintStream(out, true, StandardCharsets.UTF_8);
  }

  @Override
  public PrintStream err() {
    return new PrintStream(err, true, StandardCharsets.UTF_8);
  }

  @Override
  public Path workingFolder() {
    return folder;
  }

  @Override
  public boolean errIsTerminal() {
    return terminal;
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }
}
