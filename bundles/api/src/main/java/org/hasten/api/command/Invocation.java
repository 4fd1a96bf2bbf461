package org.hasten.api.command;

import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** One run of a {@link Command}: what a process would get from its operating system. */
@ProviderType
public interface Invocation {
  /** The whole command line, the command's name included, without {@code --deploy DIR}. */
  List<String> arguments();

  /** Standard input. */
  InputStream in();

  /** Where results go. */
  PrintStream out();

  /** Where progress, warnings and errors go. */
  PrintStream err();

  /** The absolute folder against which relative paths are resolved. */
  Path workingFolder();

  /** Whether {@link #err()} is a terminal, on which a progress line may be redrawn. */
  boolean errIsTerminal();

  /**
   * Whether the user has asked to stop, as by Ctrl-C. A command polls this, from any thread, and
   * then returns {@link Command#CANCELLED} promptly.
   */
  boolean isCancelled();
}
