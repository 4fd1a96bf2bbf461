package org.hasten.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.hasten.api.io.Inputs;
import org.hasten.api.io.StudyReader;
import org.hasten.launcher.Hasten;

/** The time from request to results for a study that a running workbench fits again and again. */
final class RepeatedFit {
  private static final int REPEATS = 41;

  private RepeatedFit() {}

  static void measure(Path study) throws IOException, InterruptedException {
    ObjectMapper json = new ObjectMapper();
    String submission =
        json.writeValueAsString(Map.of("study", Files.readString(study), "files", filesOf(study)));
    Process server =
        new ProcessBuilder(Timed.SCRIPT, "serve", "--port", "0", "--json")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      JsonNode address = json.createParser(server.getInputStream()).readValueAsTree();
      HttpClient client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(address.required("api").asText() + "/fit"))
              .header("Authorization", "Bearer " + address.required("token").asText())
              .POST(HttpRequest.BodyPublishers.ofString(submission))
              .build();
      List<Double> times = new ArrayList<>();
      for (int i = 0; i < REPEATS; i++) {
        long start = System.nanoTime();
        HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
        times.add((double) (System.nanoTime() - start) / 1e6);
        if (response.statusCode() != 200) {
          throw new IOException(response.body());
        }
      }
      Figures.print("first fit", times.get(0), "ms");
      Figures.print("fits 2 to 6, median", Figures.median(times.subList(1, 6), time -> time), "ms");
      Figures.print(
          "fits 2 to " + REPEATS + ", median",
          Figures.median(times.subList(1, REPEATS), time -> time),
          "ms");
    } finally {
      server.destroy();
      server.waitFor();
    }
  }

  private static List<Map<String, String>> filesOf(Path study) throws IOException {
    List<Map<String, String>> files = new ArrayList<>();
    try (Hasten hasten = Hasten.installedAt(Timed.INSTALLATION).start()) {
      StudyReader reader = hasten.service(StudyReader.class);
      Inputs disk = Inputs.disk(Path.of(""));
      for (Path file :
          reader.filesNamedBy(reader.settings(study.toString(), List.of(), disk), disk)) {
        if (!Files.isSameFile(file, study)) {
          files.add(
              Map.of(
                  "name",
                  file.getFileName().toString(),
                  "base64",
                  Base64.getEncoder().encodeToString(Files.readAllBytes(file))));
        }
      }
    }
    return files;
  }
}
