package org.hasten.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.hasten.api.command.Invocation;

/** A command line run with this process's own streams and folder. */
record ProcessInvocation(
    List<String> arguments, PrintStream out, PrintStream err, BooleanSupplier cancelled)
    implements Invocation {

  /** A standard stream in UTF-8, so that the bytes do not follow the locale. */
  static PrintStream open(FileDescriptor descriptor) {
    return new PrintStream(new FileOutputStream(descriptor), true, UTF_8);
  }

  @Override
  public InputStream in() {
    return System.in;
  }

  @Override
  public Path workingFolder() {
    return Path.of("").toAbsolutePath();
  }

  @Override
  @SuppressWarnings("SystemConsoleNull") // The start scripts ask for the console that can be null.
  public boolean errIsTerminal() {
    // Java cannot ask this of standard error alone, so the start script does.
    String told = System.getProperty("hasten.terminal");
    return told == null ? System.console() != null : Boolean.parseBoolean(told);
  }

  @Override
  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }
}
