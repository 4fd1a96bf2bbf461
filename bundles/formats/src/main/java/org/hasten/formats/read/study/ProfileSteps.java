package org.hasten.formats.read.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hasten.api.Location;
import org.hasten.api.study.Profile;

/** The steps that a table gives, as they are read. Holds at one level are joined. */
final class ProfileSteps {
  /** Beyond so many, a message points at the profile and not at the step's own line. */
  private static final int MOST_LOCATED = 10_000;

  private final String file;
  private final List<Profile.Step> steps = new ArrayList<>();
  private final List<Integer> lines = new ArrayList<>();

  private double end = Double.NaN;

  ProfileSteps(String file) {
    this.file = file;
  }

  void add(boolean ramp, double duration, Map<String, Double> levels, int line) {
    int last = steps.size() - 1;
    boolean level = last >= 0 && steps.get(last).levels().equals(levels);
    if (level && !steps.get(last).ramp()) {
      BigDecimal joined =
          BigDecimal.valueOf(steps.get(last).duration()).add(BigDecimal.valueOf(duration));
      steps.set(
          last, Profile.Step.holdAt(Math.min(joined.doubleValue(), Double.MAX_VALUE), levels));
      return;
    }
    steps.add(new Profile.Step(ramp && !level && duration > 0, duration, levels));
    if (lines.size() < MOST_LOCATED) {
      lines.add(line);
    }
  }

  /** The time of a log's last reading; NaN for a table that lists steps. */
  double end() {
    return end;
  }

  void endsAt(double time) {
    end = time;
  }

  List<Profile.Step> steps() {
    return steps;
  }

  void locate(String key, Map<String, Location> places) {
    for (int i = 0; i < lines.size(); i++) {
      places.put(key + "." + (i + 1), new Location(file, lines.get(i), ""));
    }
  }
}
