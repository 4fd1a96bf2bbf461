package org.hasten.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hasten.api.InputException;
import org.hasten.api.result.TestLevel;
import org.hasten.api.study.Condition;
import org.hasten.api.study.LifeData;
import org.hasten.api.study.Study;
import org.hasten.engine.numerics.Ints;
import org.hasten.engine.stress.Profiles;
import org.hasten.engine.stress.Setting;
import org.hasten.engine.stress.Stresses;
import org.hasten.engine.stress.Timeline;

/**
 * The rows of the data, sorted into test levels. The order depends on their contents alone, so a
 * shuffled table gives the same sums to the last bit.
 */
public final class Rows {
  private final LifeData data;
  private final Stresses stresses;
  private final List<Timeline> timelines = new ArrayList<>(List.of(Timeline.CONSTANT));
  private final int[] timelineOf;
  private final Labels groups;
  private final Labels modes;
  private final Labels units;
  private final int[] previousTest;
  private final int[] order;
  private final int[] levelOf;
  private final int[] levelStart;

  Rows(Study study, Stresses stresses, Profiles profiles) {
    this.stresses = stresses;
    data = study.data();
    if (data.size() == 0) {
      throw new InputException(study.origin().locate("data"), "The data have no rows.", "Give a row for each unit or batch of units.");
    }
    timelines.addAll(profiles.all());
    RowChecks checks = new RowChecks(study, stresses);
    timelineOf = checks.timelines(profiles, timelines);
    checks.stresses(row -> timelines.get(timelineOf[row]));
    groups = new Labels(data, study.model().group(), row -> true);
    modes = new Labels(data, study.model().modes(), data::failed);
    units = new Labels(data, study.model().retest(), row -> true);
    checks.groupsAndModes(groups, modes);
    previousTest = checks.retests(units, groups);

    List<IntToDoubleFunction> levelKeys = new ArrayList<>(List.of(row -> timelineOf[row]));
    IntStream.range(0, stresses.size()).forEach(i -> levelKeys.add(row -> constant(i, row)));
    List<IntToDoubleFunction> keys = new ArrayList<>(levelKeys);
    keys.addAll(List.of(groups::of, data::lower, data::upper, modes::of, data::entry));
    order = RowOrder.sorted(data.size(), keys);
    levelOf = new int[order.length];
    Ints starts = new Ints();
    for (int i = 0; i < order.length; i++) {
      if (i == 0 || differ(levelKeys, order[i - 1], order[i])) {
        starts.add(i);
      }
      levelOf[order[i]] = starts.size() - 1;
    }
    starts.add(order.length);
    levelStart = starts.toArray();
  }

  private static boolean differ(List<IntToDoubleFunction> keys, int row, int other) {
    for (IntToDoubleFunction key : keys) {
      if (key.applyAsDouble(row) != key.applyAsDouble(other)) {
        return true;
      }
    }
    return false;
  }

  private double constant(int stress, int row) {
    return timelines.get(timelineOf[row]).sets(stress) ? 0 : stresses.cell(data, stress, row);
  }

  public LifeData data() {
    return data;
  }

  public Labels groups() {
    return groups;
  }

  public Labels modes() {
    return modes;
  }

  /** The units of a retest. */
  public Labels units() {
    return units;
  }

  /** The row of the same unit's test before this one, or -1. */
  public int previousTest(int row) {
    return previousTest.length == 0 ? -1 : previousTest[row];
  }

  /** The row at a position in sorted order. */
  public int sorted(int position) {
    return order[position];
  }

  public int levels() {
    return levelStart.length - 1;
  }

  public int levelOf(int row) {
    return levelOf[row];
  }

  /** The position in sorted order where a level begins, and the one before it ends. */
  public int levelStart(int level) {
    return levelStart[level];
  }

  public Setting setting(int row) {
    double[] constants = new double[stresses.size()];
    for (int i = 0; i < constants.length; i++) {
      constants[i] = constant(i, row);
    }
    return new Setting(timelines.get(timelineOf[row]), constants);
  }

  /** Whether two rows differ in their counts alone. */
  public boolean identical(int row, int other) {
    return data.lower(row) == data.lower(other) && data.upper(row) == data.upper(other) && data.entry(row) == data.entry(other)
        && levelOf[row] == levelOf[other] && groups.of(row) == groups.of(other) && modes.of(row) == modes.of(other);
  }

  /** The profiles that some row follows. */
  public List<Timeline> profilesInUse() {
    return Arrays.stream(timelineOf).filter(index -> index > 0).distinct().sorted().mapToObj(timelines::get).toList();
  }

  public double lastTime(int level) {
    double last = 0;
    for (int i = levelStart[level]; i < levelStart[level + 1]; i++) {
      last = Math.max(last, data.end(order[i]));
    }
    return last;
  }

  public TestLevel describe(int level) {
    long count = 0;
    long failures = 0;
    double firstFailure = Double.NaN;
    for (int i = levelStart[level]; i < levelStart[level + 1]; i++) {
      int row = order[i];
      count += data.count(row);
      if (data.failed(row)) {
        firstFailure = failures == 0 ? data.upper(row) : Math.min(firstFailure, data.upper(row));
        failures += data.count(row);
      }
    }
    int row = order[levelStart[level]];
    Setting setting = setting(row);
    Map<String, Double> values = new LinkedHashMap<>();
    Map<String, String> labels = new LinkedHashMap<>();
    for (int i = 0; i < stresses.size(); i++) {
      String name = stresses.get(i).name();
      if (stresses.get(i).isText()) {
        labels.put(name, data.label(name, row));
      } else if (!setting.timeline().sets(i)) {
        values.put(name, data.number(name, row));
      }
    }
    Condition condition = new Condition(values, labels, setting.timeline().name());
    return new TestLevel(setting.describe(stresses), condition, count, failures, firstFailure, lastTime(level));
  }
}
