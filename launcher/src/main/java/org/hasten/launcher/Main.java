package org.hasten.launcher;

import java.io.FileDescriptor;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.hasten.api.command.Command;
import org.jspecify.annotations.Nullable;

/** The {@code hasten} process: starts the features that a command line needs and runs it. */
public final class Main {
  /** How long a cancelled command may take to stop before the process ends without it. */
  private static final long GRACE_SECONDS = 3;

  private final PrintStream out = ProcessInvocation.open(FileDescriptor.out);
  private final PrintStream err = ProcessInvocation.open(FileDescriptor.err);
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean cancelled;
  private volatile @Nullable Hasten running;

  private Main() {}

  /** Runs a command line in the installation that the system property {@code hasten.home} names. */
  public static void main(String[] arguments) {
    Main main = new Main();
    // What a plug-in or a library prints must not end up in the middle of the results.
    System.setOut(main.err);
    Runtime.getRuntime().addShutdownHook(new Thread(main::shutDown, "hasten-shutdown"));
    int code;
    try {
      code = main.run(List.of(arguments));
    } finally {
      main.finished.countDown();
    }
    // After a signal, Java is already on its way out with the signal's own exit code.
    if (!main.cancelled) {
      System.exit(code);
    }
  }

  private int run(List<String> arguments) {
    LaunchLine line;
    try {
      line = LaunchLine.parse(arguments);
    } catch (IllegalArgumentException e) {
      report("error: " + e.getMessage());
      return Command.BAD_INPUT;
    }
    try {
      int code = dispatch(line);
      if (code == Command.OK && out.checkError()) {
        report("error: the results could not be written to standard output.");
        return Command.FAULT;
      }
      return code;
    } catch (OutOfMemoryError e) {
      report("error: out of memory. Allow Java more, as with HASTEN_OPTS=-Xmx8g.");
      return Command.FAULT;
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      report("error: " + (e instanceof LaunchException ? e.getMessage() : "fault in Hasten: " + e));
      if (line.triggers().contains("--verbose")) {
        e.printStackTrace(err);
      }
      return Command.FAULT;
    }
  }

  private int dispatch(LaunchLine line) {
    String home = System.getProperty("hasten.home");
    if (home == null) {
      throw new LaunchException("Use bin/hasten, or name the installation with -Dhasten.home=DIR");
    }
    Hasten hasten = Hasten.installedAt(Path.of(home)).forLine(line).messages(this::report).start();
    running = hasten;
    return hasten
        .command(line.command())
        .or(() -> hasten.command(Command.FALLBACK))
        .orElseThrow(() -> new LaunchException("The commands did not start; --verbose shows why"))
        .run(new ProcessInvocation(line.arguments(), out, err, () -> cancelled));
  }

  /** Prints a line in which a file's name or a manifest cannot act on the terminal. */
  private void report(String message) {
    err.println(message.replaceAll("[\\p{Cc}\\p{Cf}]", "?"));
  }

  /** Runs on every way out: the command's end, Ctrl-C or another signal. */
  private void shutDown() {
    cancelled = true;
    try {
      finished.await(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Hasten hasten = running;
    if (hasten != null) {
      hasten.close();
    }
  }
}
