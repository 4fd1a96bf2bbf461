package org.hasten.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The predictions of one method.
 *
 * @param <T> {@link Estimate} or {@link Summary}
 * @param conditions at the study's further conditions, by name
 * @param accelerationFactors median life in service over that at each of {@link DataSummary#levels}
 */
public record Forecast<T>(
    Predictions<T> use,
    Map<String, Predictions<T>> conditions,
    List<Named<T>> accelerationFactors,
    List<Group<T>> groups) {
  public Forecast {
    conditions = Collections.unmodifiableMap(new LinkedHashMap<>(conditions));
    accelerationFactors = List.copyOf(accelerationFactors);
    groups = List.copyOf(groups);
  }

  /** A tested group: its effect on ln life, and its own B-lives in service. */
  public record Group<T>(String name, T effect, List<At<T>> quantiles) {
    public Group {
      quantiles = List.copyOf(quantiles);
    }
  }
}
