package org.hasten.planning.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hasten.api.study.LifeData;
import org.hasten.api.study.Profile;
import org.hasten.api.study.Study;

/** Writes runs as the rows of a data table, with the columns that the study's model names. */
public final class Sheet {
  private final Study study;
  private final Design design;
  private final List<String> modes;
  private final LifeData.Builder rows = LifeData.builder();
  private int groupsBefore;
  private int unitsBefore;

  Sheet(Study study, Design design, List<String> modes) {
    this.study = study;
    this.design = design;
    this.modes = modes;
  }

  /** Adds a whole test, whose groups and units are not those of any added before. */
  public Sheet add(List<Run> test) {
    Map<List<Integer>, Integer> firstUnit = new HashMap<>();
    for (Run run : test) {
      if (study.model().retest().isEmpty()) {
        Map<Fate, Integer> counts = new TreeMap<>(Fate.IN_TIME);
        run.fates().forEach(fate -> counts.merge(fate, 1, Integer::sum));
        counts.forEach((fate, count) -> row(run, fate).count(count));
      } else {
        int unit =
            firstUnit.computeIfAbsent(
                List.of(run.level(), run.group()), key -> newUnits(run.fates().size()));
        for (Fate fate : run.fates()) {
          row(run, fate).label(study.model().retest(), Integer.toString(++unit));
        }
      }
    }
    groupsBefore += design.distinctGroups();
    return this;
  }

  /**
   * Adds rows that mean nothing but have every level, mode and column of the design, so that a
   * model bound to them has every parameter.
   */
  public Sheet addPlaceholders() {
    List<Run> runs = new ArrayList<>();
    for (int level = 0; level < design.levels().size(); level++) {
      List<Design.Stage> stages = design.levels().get(level).stages();
      for (int stage = 0; stage < stages.size(); stage++) {
        double end = placeholderEnd(stages.get(stage));
        List<Fate> fates =
            IntStream.range(0, Math.max(1, modes.size()))
                .mapToObj(mode -> new Fate(end, end, modes.isEmpty() ? Fate.NO_MODE : mode))
                .toList();
        for (int group = 0; group < Math.min(2, design.distinctGroups()); group++) {
          runs.add(new Run(level, stage, group, fates));
        }
      }
    }
    return add(runs);
  }

  /** A time by which a stage has met every stress that it can meet. */
  double placeholderEnd(Design.Stage stage) {
    if (Double.isFinite(stage.schedule().horizon())) {
      return stage.schedule().horizon();
    }
    Profile profile = study.profiles().get(stage.condition().profile());
    double steps =
        profile == null ? 0 : profile.steps().stream().mapToDouble(Profile.Step::duration).sum();
    return 1 + 2 * (stage.schedule().entry() + Math.max(0, steps));
  }

  public LifeData data() {
    return rows.build();
  }

  private int newUnits(int count) {
    unitsBefore += count;
    return unitsBefore - count;
  }

  private LifeData.Builder row(Run run, Fate fate) {
    Design.Stage stage = design.levels().get(run.level()).stages().get(run.stage());
    rows.between(fate.lower(), fate.upper())
        .entry(stage.schedule().entry())
        .line(stage.location().line());
    stage.condition().values().forEach(rows::number);
    stage.condition().labels().forEach(rows::label);
    if (!study.profiles().isEmpty()) {
      rows.label(LifeData.PROFILE, stage.condition().profile());
    }
    if (!study.model().group().isEmpty()) {
      rows.label(study.model().group(), Integer.toString(groupsBefore + run.group() + 1));
    }
    if (!modes.isEmpty()) {
      rows.label(study.model().modes(), fate.mode() == Fate.NO_MODE ? "" : modes.get(fate.mode()));
    }
    return rows;
  }
}
