package org.hasten.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Files inside this bundle. */
final class Resources {
  private Resources() {}

  static Optional<byte[]> read(String name) {
    try (InputStream in = Resources.class.getResourceAsStream(name)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String text(String name) {
    return new String(
        read(name)
            .orElseThrow(
                () -> new IllegalStateException("The workbench was built without " + name)),
        StandardCharsets.UTF_8);
  }
}
