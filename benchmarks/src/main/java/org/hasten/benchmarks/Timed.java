package org.hasten.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A process that has run, timed from outside. CPU time is that of all its threads, user and system.
 */
record Timed(String output, double wallSeconds, double cpuSeconds) {
  static final Path ROOT = Path.of(System.getProperty("hasten.root"));
  static final Path INSTALLATION = ROOT.resolve("features/target/hasten");
  static final String SCRIPT = ROOT.resolve("hasten").toString();

  /** The last line of the shell's {@code times}: what its children used. */
  private static final Pattern TIMES =
      Pattern.compile("(\\d+)m([\\d.,]+)s (\\d+)m([\\d.,]+)s\\s*$");

  static Timed hasten(Map<String, String> environment, String... arguments)
      throws IOException, InterruptedException {
    return run(environment, Stream.concat(Stream.of(SCRIPT), Stream.of(arguments)).toList());
  }

  static Timed shell(Map<String, String> environment, String command)
      throws IOException, InterruptedException {
    return run(environment, List.of("sh", "-c", command));
  }

  /** The first JSON object in the output. */
  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(output.substring(Math.max(0, output.indexOf('{'))));
  }

  private static Timed run(Map<String, String> environment, List<String> command)
      throws IOException, InterruptedException {
    Path errors = Files.createTempFile("hasten-benchmark", ".log");
    try {
      ProcessBuilder builder =
          new ProcessBuilder(
              Stream.concat(Stream.of("sh", "-c", "\"$@\" && times", "sh"), command.stream())
                  .toList());
      builder.environment().putAll(environment);
      long start = System.nanoTime();
      Process process = builder.redirectError(errors.toFile()).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      int status = process.waitFor();
      double wall = (double) (System.nanoTime() - start) / 1e9;
      Matcher times = TIMES.matcher(output);
      if (status != 0 || !times.find()) {
        throw new IOException(
            command + " ended with status " + status + ":\n" + Files.readString(errors));
      }
      return new Timed(output, wall, seconds(times, 1) + seconds(times, 3));
    } finally {
      Files.delete(errors);
    }
  }

  private static double seconds(Matcher times, int group) {
    return 60.0 * Integer.parseInt(times.group(group))
        + Double.parseDouble(times.group(group + 1).replace(',', '.'));
  }
}
