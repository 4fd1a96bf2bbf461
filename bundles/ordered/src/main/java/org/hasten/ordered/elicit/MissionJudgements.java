package org.hasten.ordered.elicit;

import java.util.List;
import org.hasten.api.Range;
import org.hasten.api.Words;
import org.hasten.api.study.Section;
import org.hasten.api.study.Setting;
import org.hasten.ordered.OrderedLevels;

/**
 * The {@code [ordered]} table, checked for order.
 *
 * @param time the mission's length
 * @param reliabilities the median reliability of the mission in each environment, mildest first
 * @param use the environment of service, counted from 1
 * @param lowerReliability the 5% point of the mission's reliability in service
 * @param longerReliability the median reliability in service at {@code longerTime}
 * @param eta how firmly the rates are held
 */
record MissionJudgements(
    Section table,
    double time,
    List<Double> reliabilities,
    int use,
    double lowerReliability,
    double longerTime,
    double longerReliability,
    double eta) {
  static final double LOWER_PROBABILITY = 0.05;
  static final String LOWER = "lower_reliability";
  static final String LONGER = "longer_reliability";
  static final double LARGEST_ETA = 1e7;

  static MissionJudgements read(Section table) {
    table.allowOnly("mission_time", "reliabilities", "use", LOWER, "longer_time", LONGER, "eta");
    Setting time = table.get("mission_time");
    if (time.number() <= 1) {
      throw time.refuse(
          "The mission must be longer than 1 unit of time, not " + time.describe() + ".",
          "Use a smaller unit, here and in the study: hours in place of years, say.");
    }
    List<Double> reliabilities = falling(table.get("reliabilities"));
    Setting use = table.get("use");
    if (use.intValue() < 1 || use.intValue() > reliabilities.size()) {
      throw use.refuse(
          "There is no environment " + use.describe() + ".",
          "Give the number of the environment of service, from 1 to " + reliabilities.size() + ".");
    }
    double median = reliabilities.get(use.intValue() - 1);
    double lower = below(median, table.get(LOWER), "A 5% point lies below the median");
    Setting longerTime = table.get("longer_time");
    if (longerTime.number() <= time.number()) {
      throw longerTime.refuse(
          longerTime.describe() + " is not longer than the mission, " + time.describe() + ".",
          "Give a later time, such as twice the mission's.");
    }
    double longer = below(median, table.get(LONGER), "Reliability falls with time");
    Setting eta = table.get("eta");
    if (eta.number() < 1 || eta.number() > LARGEST_ETA) {
      throw eta.refuse(
          "eta must be from 1 to " + Words.number(LARGEST_ETA) + ", not " + eta.describe() + ".",
          "It is like a number of units already seen: larger holds the rates more firmly.");
    }
    return new MissionJudgements(
        table,
        time.number(),
        reliabilities,
        use.intValue(),
        lower,
        longerTime.number(),
        longer,
        eta.number());
  }

  double medianInService() {
    return reliabilities.get(use - 1);
  }

  private static List<Double> falling(Setting list) {
    List<Setting> items = list.list();
    if (items.isEmpty() || items.size() > OrderedLevels.MOST_ENVIRONMENTS) {
      throw list.refuse(
          "There are " + items.size() + " environments.",
          "Give one reliability for each of 1 to "
              + OrderedLevels.MOST_ENVIRONMENTS
              + " environments.");
    }
    double previous = 1;
    for (int e = 0; e < items.size(); e++) {
      double reliability = reliability(items.get(e));
      if (reliability >= previous) {
        throw items
            .get(e)
            .refuse(
                "The reliabilities are out of order: "
                    + items.get(e).describe()
                    + " in environment "
                    + (e + 1)
                    + " is not below "
                    + items.get(e - 1).describe()
                    + " in environment "
                    + e
                    + ".",
                "List the environments from the mildest to the harshest, and join any that are alike.");
      }
      previous = reliability;
    }
    return list.numbers();
  }

  private static double below(double median, Setting setting, String reason) {
    double reliability = reliability(setting);
    if (reliability >= median) {
      throw setting.refuse(
          reason
              + ", but "
              + setting.describe()
              + " is not below "
              + Words.number(median, 15)
              + ", the mission's median reliability in service.",
          "Lower it, or check \"use\".");
    }
    return reliability;
  }

  private static double reliability(Setting setting) {
    if (!Range.UNIT.contains(setting.number())) {
      throw setting.refuse(
          "A reliability lies strictly between 0 and 1, and " + setting.describe() + " does not.",
          "Write a fraction, such as 0.9 for 90%.");
    }
    return setting.number();
  }
}
