package org.example.extras;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hasten.api.Words;
import org.hasten.api.diagnostics.Diagnostic;
import org.hasten.api.diagnostics.Finding;
import org.hasten.api.diagnostics.Subject;
import org.hasten.api.sampling.Draws;
import org.osgi.service.component.annotations.Component;

/** Names the two parameters whose draws move together most closely. */
@Component
public final class Correlation implements Diagnostic {
  @Override
  public String name() {
    return "correlation";
  }

  @Override
  public String description() {
    return "The two parameters that the posterior ties together most closely";
  }

  @Override
  public List<Finding> examine(Subject subject) {
    return subject.draws().flatMap(Correlation::strongest).stream().toList();
  }

  private static Optional<Finding> strongest(Draws draws) {
    List<String> names = draws.names();
    double strongest = 0;
    String pair = "";
    for (int i = 0; i < names.size(); i++) {
      for (int j = i + 1; j < names.size(); j++) {
        // NaN, for a parameter that never moves, loses this comparison.
        double correlation = correlation(draws.pooled(i), draws.pooled(j));
        if (Math.abs(correlation) > Math.abs(strongest)) {
          strongest = correlation;
          pair = names.get(i) + " and " + names.get(j);
        }
      }
    }
    if (pair.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Finding.builder("correlation", "Posterior correlation", Finding.Topic.FIT)
            .summary("The closest pair is " + pair + ", at " + Words.number(strongest, 4) + ".")
            .figure("strongest", strongest)
            .build());
  }

  private static double correlation(double[] x, double[] y) {
    return covariance(x, y) / Math.sqrt(covariance(x, x) * covariance(y, y));
  }

  private static double covariance(double[] x, double[] y) {
    double meanX = Arrays.stream(x).sum() / x.length;
    double meanY = Arrays.stream(y).sum() / y.length;
    return IntStream.range(0, x.length).mapToDouble(i -> (x[i] - meanX) * (y[i] - meanY)).sum()
        / x.length;
  }
}
