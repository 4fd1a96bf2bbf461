package org.hasten.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.hasten.api.InputException;
import org.hasten.api.Location;
import org.hasten.api.Monitor;
import org.hasten.api.io.Inputs;

/** A file that a command is to write, whole or not at all. */
final class OutputFile {
  /** What goes into a file. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final String name;
  private final Path path;

  /** Refuses now what could not be written later, so that no long run is wasted. */
  OutputFile(String name, Path workingFolder) {
    this.name = name;
    if (name.equals(Inputs.STANDARD_INPUT)) {
      throw refuse("This is not a file's name.", "Name a file.");
    }
    try {
      Path given = workingFolder.resolve(name).toAbsolutePath();
      Path folder = given.getParent();
      if (folder == null || Files.isDirectory(given) || name.endsWith("/")) {
        throw refuse("This is a folder.", "Name a file in it.");
      }
      if (!Files.isDirectory(folder)) {
        throw refuse("Its folder does not exist.", "Make the folder, or name another.");
      }
      // A link is written through, not replaced.
      path =
          Files.isRegularFile(given)
              ? given.toRealPath()
              : folder.toRealPath().resolve(given.getFileName());
    } catch (InvalidPathException e) {
      throw refuse("No file can have this name.", "Choose another.");
    } catch (IOException e) {
      throw cannotWrite(e);
    }
    boolean locked = Files.exists(path) && !Files.isWritable(path);
    if (locked || (!isDevice() && !Files.isWritable(folder()))) {
      throw refuse(
          "You may not write there.", "Name another file with a folder that you may write in.");
    }
  }

  String name() {
    return name;
  }

  Path path() {
    return path;
  }

  Path folder() {
    return Objects.requireNonNull(path.getParent());
  }

  boolean exists() {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }

  /** Whether writing would destroy the other file, by whatever name or link that is known. */
  boolean overwrites(Path other) {
    try {
      return !isDevice() && Files.isSameFile(path, other);
    } catch (IOException e) {
      return false; // One of the two does not exist.
    }
  }

  InputException refuse(String message, String remedy) {
    return new InputException(new Location(name, 0, ""), message, remedy);
  }

  /** Leaves the file as it was unless all of the content is written. */
  void replace(Content content, Monitor monitor) {
    write(content, monitor, StandardCopyOption.ATOMIC_MOVE);
  }

  /** The same, for a file that must not exist yet. */
  void create(Content content, Monitor monitor) {
    write(content, monitor);
  }

  private void write(Content content, Monitor monitor, StandardCopyOption... how) {
    try {
      if (isDevice()) {
        try (OutputStream out = Files.newOutputStream(path, StandardOpenOption.WRITE)) {
          content.writeTo(out);
        }
        return;
      }
      // Not createTempFile, whose file only its owner could read.
      Path draft =
          path.resolveSibling(
              ".hasten-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
      try {
        fill(draft, content, monitor);
        monitor.checkCancelled();
        Files.move(draft, path, how);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw cannotWrite(e);
    } catch (UncheckedIOException e) {
      throw cannotWrite(Objects.requireNonNull(e.getCause()));
    }
  }

  private void fill(Path draft, Content content, Monitor monitor) throws IOException {
    try (FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      PosixFileAttributeView permissions =
          Files.getFileAttributeView(draft, PosixFileAttributeView.class);
      if (permissions != null && Files.exists(path)) {
        permissions.setPermissions(Files.getPosixFilePermissions(path));
      }
      OutputStream out =
          new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
            @Override
            public synchronized void write(byte[] bytes, int from, int length) throws IOException {
              monitor.checkCancelled();
              super.write(bytes, from, length);
            }
          };
      content.writeTo(out);
      out.flush();
      channel.force(false);
    }
  }

  /** A pipe or the null device, which must be written to and never replaced. */
  private boolean isDevice() {
    return Files.exists(path) && !Files.isRegularFile(path);
  }

  private InputException cannotWrite(IOException e) {
    String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    if (e instanceof FileAlreadyExistsException) {
      reason = "it exists already";
    } else if (e instanceof AccessDeniedException) {
      reason = "permission is denied, or another program has it open";
    }
    return refuse(
        "It could not be written" + (reason == null ? "." : " (" + reason + ")."),
        "Any earlier file is unchanged. Mend the cause, or name another file.");
  }
}
