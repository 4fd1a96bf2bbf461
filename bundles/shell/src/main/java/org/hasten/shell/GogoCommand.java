package org.hasten.shell;

import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.hasten.api.command.Command;
import org.hasten.api.command.Invocation;
import org.jspecify.annotations.Nullable;

/** Runs one of Hasten's commands as a stage of a Gogo pipeline. */
record GogoCommand(String name, Command command) implements Function {
  /** The session's variable that holds the exit code of the latest of Hasten's commands. */
  static final String STATUS = "status";

  /** The session's variable that holds the {@code hasten shell} that it runs in, if any. */
  static final String SHELL = ".hasten.shell";

  @Override
  public @Nullable Object execute(CommandSession session, List<Object> arguments) {
    List<String> line = new ArrayList<>(List.of(name));
    for (Object argument : arguments) {
      // A pattern such as *.toml arrives as a list.
      if (argument instanceof Collection<?> several) {
        several.forEach(each -> line.add(String.valueOf(each)));
      } else {
        line.add(String.valueOf(argument));
      }
    }
    Process stage = Process.Utils.current();
    int code = run(session, stage, line);
    stage.out().flush();
    stage.err().flush();
    stage.error(code);
    session.put(STATUS, code);
    return null;
  }

  private int run(CommandSession session, Process stage, List<String> line) {
    if (line.stream().anyMatch(word -> word.equals("--deploy") || word.startsWith("--deploy="))) {
      stage.err().println("error: name deploy folders at the start: hasten shell --deploy DIR");
      return Command.BAD_INPUT;
    }
    Invocation shell = session.get(SHELL) instanceof Invocation outer ? outer : null;
    // Karaf passes on Ctrl-C by interrupting this thread.
    Thread caller = Thread.currentThread();
    Path folder = Objects.requireNonNullElse(session.currentDir(), Path.of(""));
    return command.run(
        new StageInvocation(
            List.copyOf(line),
            stage.in(),
            new PrintStream(stage.out(), true, StandardCharsets.UTF_8),
            new PrintStream(stage.err(), true, StandardCharsets.UTF_8),
            folder.toAbsolutePath(),
            shell != null && shell.errIsTerminal() && stage.isTty(2),
            () -> caller.isInterrupted() || (shell != null && shell.isCancelled())));
  }

  private record StageInvocation(
      List<String> arguments,
      InputStream in,
      PrintStream out,
      PrintStream err,
      Path workingFolder,
      boolean errIsTerminal,
      BooleanSupplier cancelled)
      implements Invocation {
    @Override
    public boolean isCancelled() {
      return cancelled.getAsBoolean();
    }
  }
}
