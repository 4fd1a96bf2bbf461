package org.hasten.api.study;

import java.util.Map;

/**
 * The stresses that a unit lives under. One that neither the profile nor these maps name is at its
 * value in service.
 *
 * @param values by stress, in its own unit
 * @param labels the levels of stresses that are text
 * @param profile the name of one of the study's profiles, or empty
 */
public record Condition(Map<String, Double> values, Map<String, String> labels, String profile) {
  /** Every stress constant, at its value in service. */
  public static final Condition USE = new Condition(Map.of(), Map.of(), "");

  public Condition {
    values = Ordered.copy(values);
    labels = Ordered.copy(labels);
  }

  public static Condition of(Map<String, Double> values) {
    return new Condition(values, Map.of(), "");
  }

  public static Condition under(String profile) {
    return new Condition(Map.of(), Map.of(), profile);
  }
}
