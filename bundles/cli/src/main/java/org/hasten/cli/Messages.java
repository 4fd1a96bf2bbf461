package org.hasten.cli;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.hasten.api.command.Invocation;
import org.hasten.api.display.TerminalText;

/** Standard error. Nothing in a user's text or a plug-in's can act on the terminal. */
final class Messages {
  private final PrintStream err;
  private final boolean terminal;

  Messages(Invocation invocation) {
    err = invocation.err();
    terminal = invocation.errIsTerminal();
  }

  void error(String message) {
    print("error: ", message);
  }

  void warning(String message) {
    print("warning: ", message);
  }

  void note(String message) {
    print("", message);
  }

  /** Sets what follows apart from the results, where both go to one screen. */
  void gap() {
    if (terminal) {
      err.print('\n');
    }
  }

  void trace(Throwable thrown) {
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    trace.toString().lines().forEach(line -> err.print(TerminalText.printable(line) + "\n"));
  }

  /** A log or a script gets each message on one line. */
  private void print(String label, String message) {
    List<String> lines =
        TerminalText.wrap(
            message,
            terminal && !label.isEmpty()
                ? TerminalText.COLUMNS - label.length()
                : Integer.MAX_VALUE);
    err.print(label + String.join("\n" + " ".repeat(label.length()), lines) + "\n");
    err.flush();
  }
}
