package org.hasten.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hasten.api.InputException;
import org.hasten.api.Location;
import org.hasten.api.Parameter;
import org.hasten.api.Range;
import org.hasten.api.Words;
import org.hasten.api.study.Study;

/**
 * The order of all parameters in {@code theta}: the law of each mode in turn, then {@code
 * group_sd}. A {@code point} holds only those that are not fixed.
 */
public final class Layout {
  private static final int MOST_PARAMETERS = 200;

  private final List<Parameter> all = new ArrayList<>();
  private final List<String> prefixes;
  private final int perMode;
  private final int groupSd;
  private final double[] start;
  private final boolean[] fixed;
  private final int[] free;

  Layout(Study study, Law law, List<String> modes) {
    prefixes = modes.isEmpty() ? List.of("") : modes.stream().map(mode -> mode + ".").toList();
    perMode = law.parameters().size();
    Location model = study.origin().locate("model");
    if ((long) perMode * prefixes.size() > MOST_PARAMETERS) {
      throw new InputException(
          model,
          "The model has more than the limit of " + MOST_PARAMETERS + " parameters.",
          "Use fewer levels, terms or modes.");
    }
    for (String prefix : prefixes) {
      for (Parameter p : law.parameters()) {
        all.add(
            p.named(prefix + p.name())
                .inRisingFamily(p.family().isEmpty() ? "" : prefix + p.family()));
      }
    }
    groupSd = study.model().group().isEmpty() ? -1 : all.size();
    if (groupSd >= 0) {
      all.add(
          Parameter.positive("group_sd", "the standard deviation of ln life between groups")
              .startingAt(0.5));
    }
    for (int j = 0; j < all.size(); j++) {
      if (find(all.get(j).name()).orElseThrow() != j) {
        throw new InputException(
            model,
            "Two parameters are named \"" + all.get(j).name() + "\".",
            "Rename one; letter case does not tell names apart.");
      }
    }
    start = all.stream().mapToDouble(Parameter::start).toArray();
    fixed = new boolean[start.length];
    study
        .model()
        .fixed()
        .forEach((name, value) -> fix(name, value, study.origin().locate("model.fixed." + name)));
    free = IntStream.range(0, start.length).filter(j -> !fixed[j]).toArray();
    if (free.length == 0) {
      throw new InputException(
          study.origin().locate("model.fixed"),
          "The model has no parameter left to estimate.",
          "Leave at least one out of model.fixed.");
    }
  }

  private void fix(String name, double value, Location location) {
    for (int j : indicesOf(name, location)) {
      Range range = all.get(j).range();
      if (!range.contains(value) && !(j == groupSd && value == 0)) {
        throw new InputException(
            location,
            name + " cannot be " + Words.number(value) + ".",
            "It must be " + (range.equals(Range.REAL) ? "finite" : range.describe()) + ".");
      }
      if (exceedsPrevious(j)) {
        throw new InputException(
            location,
            name + " cannot be fixed, because it is measured from the one below it.",
            "Fix only the first of the ordered parameters.");
      }
      fixed[j] = true;
      start[j] = value;
    }
  }

  public int size() {
    return start.length;
  }

  public Parameter get(int index) {
    return all.get(index);
  }

  public List<Parameter> freeParameters() {
    return Arrays.stream(free).mapToObj(all::get).toList();
  }

  public int dimension() {
    return free.length;
  }

  /** The index in {@code theta} of a coordinate of a point. */
  public int free(int coordinate) {
    return free[coordinate];
  }

  /** The inverse of {@link #free}. */
  public int coordinateOf(int index) {
    return Arrays.binarySearch(free, index);
  }

  /** The mode whose law a parameter is part of; 0 for {@code group_sd}. */
  public int modeOf(int index) {
    return index == groupSd ? 0 : index / perMode;
  }

  public boolean isFixed(int index) {
    return fixed[index];
  }

  /** At least 1: a model with no competing modes has one law. */
  public int modes() {
    return prefixes.size();
  }

  public int from(int mode) {
    return mode * perMode;
  }

  /** What a mode's parameter names begin with. */
  public String prefix(int mode) {
    return prefixes.get(mode);
  }

  /** The index of {@code group_sd}, or -1. */
  public int groupSd() {
    return groupSd;
  }

  public boolean exceedsPrevious(int index) {
    return index > 0
        && index < size()
        && !get(index).family().isEmpty()
        && get(index).family().equals(get(index - 1).family());
  }

  /** The first of a parameter's rising family; the parameter itself if it is in none. */
  public int firstOfFamily(int index) {
    return exceedsPrevious(index) ? firstOfFamily(index - 1) : index;
  }

  /** Starting values, and the values of fixed parameters. */
  public double[] start() {
    double[] theta = start.clone();
    for (int j = 1; j < theta.length; j++) {
      if (exceedsPrevious(j) && theta[j] <= theta[j - 1]) {
        theta[j] = 1.5 * theta[j - 1];
      }
    }
    return theta;
  }

  /** A point near the start with nothing special about it, such as a parameter of exactly 0. */
  public double[] jittered() {
    double[] theta = start();
    for (int j : free) {
      Range range = get(j).range();
      double real = range.toReal(theta[j]);
      double size = range.equals(Range.REAL) && real != 0 ? Math.abs(real) : 1;
      theta[j] = range.fromReal(real + size * 0.1 / Math.sqrt(j + 2.0));
    }
    return theta;
  }

  public double[] theta(double[] point) {
    double[] theta = start.clone();
    scatter(point, theta);
    return theta;
  }

  public double[] point(double[] theta) {
    double[] point = new double[free.length];
    gather(theta, point);
    return point;
  }

  public void scatter(double[] point, double[] theta) {
    for (int i = 0; i < free.length; i++) {
      theta[free[i]] = point[i];
    }
  }

  public void gather(double[] theta, double[] point) {
    for (int i = 0; i < free.length; i++) {
      point[i] = theta[free[i]];
    }
  }

  public OptionalInt find(String name) {
    String wanted = Words.canonical(name);
    return IntStream.range(0, all.size())
        .filter(j -> Words.canonical(all.get(j).name()).equals(wanted))
        .findFirst();
  }

  /** The parameter of this name or, if it has no mode in front, that of every mode. */
  public int[] indicesOf(String name, Location location) {
    int[] found =
        find(name).isPresent()
            ? find(name).stream().toArray()
            : prefixes.stream().flatMapToInt(prefix -> find(prefix + name).stream()).toArray();
    if (found.length == 0) {
      throw new InputException(
          location,
          "The model has no parameter \"" + name + "\".",
          Words.suggest(name, all.stream().map(Parameter::name).toList()));
    }
    return found;
  }
}
