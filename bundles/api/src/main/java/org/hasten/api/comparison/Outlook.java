package org.hasten.api.comparison;

import java.util.List;
import org.hasten.api.result.At;

/**
 * Life at the use condition, by whichever method gave it. Both lists are empty if there is no
 * answer.
 *
 * @param quantiles B-lives, by fraction failed
 * @param reliability by time
 */
public record Outlook(List<At<Interval>> quantiles, List<At<Interval>> reliability) {
  public static final Outlook NONE = new Outlook(List.of(), List.of());

  public Outlook {
    quantiles = List.copyOf(quantiles);
    reliability = List.copyOf(reliability);
  }

  /**
   * A figure and its limits at the study's level. A limit that was not asked for is NaN.
   *
   * @param estimate by maximum likelihood, or the posterior median of a life, or the posterior mean
   *     of a reliability
   */
  public record Interval(double estimate, double lower, double upper) {}
}
