package org.hasten.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Effective draws a CPU second: the extra ESS over the extra CPU time of a whole long run against a
 * whole short one. Start-up cancels, and summaries and diagnostics count.
 */
final class DrawRate {
  private static final int SHORT = 4000;
  private static final int LONG = 200_000;
  private static final int REPEATS = 3;

  private DrawRate() {}

  static void measure(String study, Map<String, String> peers)
      throws IOException, InterruptedException, RunnerException {
    List<Timed> shortRuns = new ArrayList<>();
    List<Timed> longRuns = new ArrayList<>();
    for (int i = 0; i < REPEATS; i++) {
      shortRuns.add(fit(study, SHORT));
      longRuns.add(fit(study, LONG));
    }
    double extraSeconds =
        Figures.median(longRuns, Timed::cpuSeconds) - Figures.median(shortRuns, Timed::cpuSeconds);
    double rate = (leastEss(longRuns.get(0)) - leastEss(shortRuns.get(0))) / extraSeconds;
    double density = LogDensity.nanoseconds(study);
    Figures.print("Hasten", rate, "effective draws a CPU second");
    Figures.print("least bulk ESS of the long run", leastEss(longRuns.get(0)), "");
    Figures.print("one log density (JMH)", density, "ns");
    Figures.print("cost of an effective draw", 1e9 / rate / density, "log densities");
    for (Map.Entry<String, String> peer : peers.entrySet()) {
      double theirs =
          Timed.shell(Map.of(), peer.getValue()).json().required("ess_per_cpu_second").asDouble();
      Figures.print(peer.getKey(), theirs, "effective draws a CPU second");
      Figures.print("Hasten over " + peer.getKey(), rate / theirs, "times");
    }
  }

  private static Timed fit(String study, int ess) throws IOException, InterruptedException {
    return Timed.hasten(Map.of(), "fit", study, "--json", "--set", "fit.ess=" + ess);
  }

  private static double leastEss(Timed run) throws IOException {
    double least = Double.POSITIVE_INFINITY;
    for (JsonNode parameter : run.json().required("bayes").required("parameters")) {
      least = Math.min(least, parameter.required("ess_bulk").asDouble());
    }
    return least;
  }
}
