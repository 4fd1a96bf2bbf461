package org.hasten.api.display;

import java.util.List;

/**
 * Points drawn in one style.
 *
 * @param name series of one name share a colour and an entry in the legend
 */
public record Series(String name, Style style, List<Point> points) {
  /** How the points are drawn. */
  public enum Style {
    POINTS,
    /** Units still running: open markers. */
    CENSORED,
    LINE,
    DASHED,
    STEPS,
    BARS,
    /** The area from y to upper. */
    BAND,
    /** A vertical line from y to upper at each point. */
    WHISKERS
  }

  public Series {
    points = List.copyOf(points);
  }

  /**
   * One point.
   *
   * @param upper for bands and whiskers, else NaN
   * @param note shown on hover in place of the coordinates, which mean little on a ruled axis
   */
  public record Point(double x, double y, double upper, String note) {
    public Point(double x, double y) {
      this(x, y, Double.NaN, "");
    }
  }
}
