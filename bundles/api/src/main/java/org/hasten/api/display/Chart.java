package org.hasten.api.display;

import java.util.List;

/**
 * A plot of series on two axes.
 *
 * @param caption how to read it
 * @param panel empty, or the name of a set of small charts that are laid out together
 */
public record Chart(
    String title, String caption, Axis x, Axis y, List<Series> series, String panel) {
  public Chart {
    series = List.copyOf(series);
  }

  public Chart(String title, String caption, Axis x, Axis y, List<Series> series) {
    this(title, caption, x, y, series, "");
  }
}
