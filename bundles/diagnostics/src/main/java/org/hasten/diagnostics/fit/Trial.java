package org.hasten.diagnostics.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.api.InputException;
import org.hasten.api.Parameter;
import org.hasten.api.Words;
import org.hasten.api.analysis.Maximum;
import org.hasten.api.analysis.Model;
import org.hasten.api.diagnostics.Finding;
import org.hasten.api.study.FitSettings;
import org.hasten.api.study.LifeData;
import org.hasten.api.study.ModelSpec;
import org.hasten.api.study.Stress;
import org.hasten.api.study.Study;
import org.hasten.diagnostics.support.Fit;
import org.hasten.diagnostics.support.Sample;

/**
 * Constant-stress data of one failure mode, sorted into classes, and the models that the
 * likelihood-ratio tests fit to them. A class is a level of the test, or a band of levels.
 */
final class Trial {
  /** The acceleration model that gives each class a scale of its own. */
  private static final String FACTOR = "factor";

  private final Fit fit;
  private final Sample sample;
  private final String mode;
  private final IntUnaryOperator classOfRow;
  private final SortedMap<Integer, List<Sample.Row>> classes = new TreeMap<>();
  private final String column;

  /** A model fitted to some of the classes, and a row of its data for each of them. */
  record Refit(Model model, Maximum maximum, Map<Integer, Integer> rows) {
    double logLikelihood() {
      return maximum.logLikelihood();
    }

    int parameters() {
      return model.parameters().size();
    }

    /** NaN for a class that was left out. */
    double median(int index) {
      Integer row = rows.get(index);
      return row == null ? Double.NaN : model.lifeOfRow(row).at(maximum.point(), 0).quantile(0.5);
    }
  }

  private Trial(Fit fit, Sample sample, String mode, IntUnaryOperator classOfRow) {
    this.fit = fit;
    this.sample = sample;
    this.mode = mode;
    this.classOfRow = classOfRow;
    sample
        .rows()
        .forEach(
            row ->
                classes
                    .computeIfAbsent(classOfRow.applyAsInt(row.index()), key -> new ArrayList<>())
                    .add(row));
    String names =
        Words.canonical(
            fit.study().stresses() + fit.study().model().logLife() + fit.data().numberColumns());
    String unused = "tested_level";
    while (names.contains(unused)) {
      unused += "_";
    }
    column = unused;
  }

  /**
   * One for each failure mode, with the levels as classes. Modes can be fitted apart only if every
   * failure has an exact time and a mode; otherwise, and under changing stress, there is none.
   */
  static List<Trial> of(Fit fit) {
    List<String> modes = fit.model().modes();
    LifeData data = fit.data();
    String column = fit.study().model().modes();
    boolean separable =
        modes.isEmpty()
            || IntStream.range(0, data.size())
                .filter(data::failed)
                .allMatch(row -> data.exact(row) && modes.contains(data.label(column, row)));
    // Modes that share a group effect are not independent.
    if (!fit.constantStress()
        || fit.analysis().data().levelCount() < 2
        || !separable
        || (modes.size() > 1 && !fit.model().groups().isEmpty())) {
      return List.of();
    }
    Sample sample = new Sample(fit);
    return (modes.isEmpty() ? List.of("") : modes)
        .stream().map(mode -> new Trial(fit, sample, mode, fit.model()::levelOf)).toList();
  }

  /** The same data in other classes. */
  Trial reclassed(IntUnaryOperator newClassOfRow) {
    return new Trial(fit, sample, mode, newClassOfRow);
  }

  Fit fit() {
    return fit;
  }

  Sample sample() {
    return sample;
  }

  /** Starts a finding, whose name and title say which mode it is about. */
  Finding.Builder finding(String name, String title) {
    return Finding.builder(
        mode.isEmpty() ? name : mode + "." + name, title + ofMode(), Finding.Topic.FIT);
  }

  /** Empty, or " for mode turn". */
  String ofMode() {
    return mode.isEmpty() ? "" : " for mode " + mode;
  }

  boolean wholeUnit() {
    return fit.model().modes().size() < 2;
  }

  List<Integer> classes() {
    return List.copyOf(classes.keySet());
  }

  long failures(int index) {
    return rowsOf(index).stream()
        .filter(row -> failed(row.index()))
        .mapToLong(Sample.Row::count)
        .sum();
  }

  long failures(List<Integer> indices) {
    return indices.stream().mapToLong(this::failures).sum();
  }

  /**
   * Whether a free scale for the class has a finite estimate. If none of its units failed, or all
   * did before the first look, the likelihood of the class tends to 1.
   */
  boolean boundsScale(int index) {
    LifeData data = fit.data();
    return failures(index) > 0
        && rowsOf(index).stream()
            .anyMatch(row -> data.lower(row.index()) > data.entry(row.index()));
  }

  /** The distribution's own parameters that are estimated, and do not follow stress. */
  List<String> freeShapes() {
    Set<String> taken =
        Stream.concat(ownModel().fixed().keySet().stream(), ownModel().varying().keySet().stream())
            .map(Words::canonical)
            .collect(Collectors.toSet());
    return fit.model().distribution().parameters().stream()
        .map(Parameter::name)
        .filter(name -> !taken.contains(Words.canonical(name)))
        .toList();
  }

  /** The study's own model. */
  Optional<Refit> relation(List<Integer> indices) {
    if (mode.isEmpty() && sample.whole() && indices.size() == classes.size()) {
      Map<Integer, Integer> rows = new HashMap<>();
      indices.forEach(index -> rows.put(index, rowsOf(index).get(0).index()));
      return fit.model()
          .maximum(fit.monitor())
          .map(maximum -> new Refit(fit.model(), maximum, rows));
    }
    return refit(ownModel(), indices);
  }

  /** A scale for each class in place of the relation. */
  Optional<Refit> freeScales(List<Integer> indices) {
    ModelSpec own = ownModel();
    Map<String, Double> fixed = new LinkedHashMap<>(own.fixed());
    fixed.keySet().removeIf(name -> !outsideRelation(Words.canonical(name), own));
    String life = indices.size() > 1 ? FACTOR + "(" + column + ")" : "";
    return refit(
        own.toBuilder()
            .life(life)
            .logLife("")
            .parameters(Map.of())
            .positive(List.of())
            .fixed(fixed)
            .build(),
        indices);
  }

  /** The relation, and a shift for each class after the first. The classes must be 0, 1 and 2. */
  Optional<Refit> shiftedRelation() {
    ModelSpec own = ownModel();
    if (own.logLife().isBlank()) {
      return refit(
          own.toBuilder()
              .life((own.life().isBlank() ? "" : own.life() + " + ") + FACTOR + "(" + column + ")")
              .build(),
          classes());
    }
    // On three classes a quadratic through 0 is any two shifts.
    Map<String, Double> parameters = new LinkedHashMap<>(own.parameters());
    parameters.put(column + "1", 0.0);
    parameters.put(column + "2", 0.0);
    String shifts = " + " + column + " * (" + column + "1 + " + column + "2 * " + column + ")";
    return refit(
        own.toBuilder().logLife(own.logLife() + shifts).parameters(parameters).build(), classes());
  }

  private boolean outsideRelation(String name, ModelSpec own) {
    return name.equals("group_sd")
        || fit.model().distribution().parameters().stream()
            .anyMatch(shape -> Words.canonical(shape.name()).equals(name))
        || own.varying().keySet().stream()
            .anyMatch(shape -> name.startsWith(Words.canonical(shape) + "_"));
  }

  private ModelSpec ownModel() {
    ModelSpec spec = fit.study().model();
    if (mode.isEmpty()) {
      return spec;
    }
    Map<String, Double> fixed = new LinkedHashMap<>();
    spec.fixed()
        .forEach(
            (name, value) -> {
              int dot = name.lastIndexOf('.');
              if (dot < 0
                  || Words.canonical(name.substring(0, dot)).equals(Words.canonical(mode))) {
                fixed.put(name.substring(dot + 1), value);
              }
            });
    return spec.toBuilder().modes("").fixed(fixed).build();
  }

  /** Empty if these classes cannot bear the model, or if no {@code factor} is installed. */
  private Optional<Refit> refit(ModelSpec spec, List<Integer> indices) {
    if (indices.isEmpty()) {
      return Optional.empty();
    }
    LifeData.Builder data = LifeData.builder();
    Map<Integer, Integer> rows = new HashMap<>();
    int added = 0;
    for (int index : indices) {
      rows.put(index, added);
      for (Sample.Row row : rowsOf(index)) {
        copy(row, data);
        added++;
      }
    }
    List<Stress> stresses = new ArrayList<>(fit.study().stresses());
    stresses.add(Stress.of(column, "", indices.get(0)));
    Study study =
        Study.builder(data.build(), spec)
            .timeUnit(fit.study().timeUnit())
            .stresses(stresses)
            .fit(FitSettings.builder().methods(Set.of(FitSettings.Method.MLE)).build())
            .build();
    try {
      Model model = fit.model().analyzer().bind(study);
      return model.maximum(fit.monitor()).map(maximum -> new Refit(model, maximum, rows));
    } catch (InputException unsuitable) {
      return Optional.empty();
    }
  }

  /** A failure by another mode is a survivor of this one. */
  private void copy(Sample.Row drawn, LifeData.Builder to) {
    LifeData data = fit.data();
    int row = drawn.index();
    to.between(data.lower(row), failed(row) ? data.upper(row) : Double.POSITIVE_INFINITY)
        .entry(data.entry(row))
        .count(drawn.count());
    data.numberColumns().forEach(name -> to.number(name, data.number(name, row)));
    data.labelColumns().stream()
        .filter(name -> !name.equals(LifeData.PROFILE))
        .forEach(name -> to.label(name, data.label(name, row)));
    to.number(column, classOfRow.applyAsInt(row));
  }

  private boolean failed(int row) {
    return fit.data().failed(row)
        && (mode.isEmpty() || mode.equals(fit.data().label(fit.study().model().modes(), row)));
  }

  private List<Sample.Row> rowsOf(int index) {
    return classes.getOrDefault(index, List.of());
  }
}
