package org.hasten.engine.compare;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hasten.api.Monitor;
import org.hasten.api.Parameter;
import org.hasten.api.Range;
import org.hasten.api.Warning;
import org.hasten.api.Words;
import org.hasten.api.analysis.Model;
import org.hasten.api.model.LifeDistribution;
import org.hasten.api.study.ModelSpec;
import org.hasten.api.study.Study;

/**
 * One study with other life distributions. What it says of its own distribution's parameters does
 * not carry over, since a "shape" means something else in each.
 */
final class Recasting {
  private final Model model;
  private final Study study;
  private final Set<String> leftOut = new TreeSet<>();

  Recasting(Model model) {
    this.model = model;
    study = model.study();
  }

  Attempt attempt(LifeDistribution distribution, Monitor monitor) {
    String name = distribution.name();
    if (name.equals(model.distribution().name())) {
      return Attempt.of(name, study, model.analyzer(), monitor);
    }
    boolean sameCoefficients;
    Map<String, String> varying;
    try {
      sameCoefficients = !rescales(distribution) && !rescales(model.distribution());
      varying = varyingIn(distribution);
    } catch (RuntimeException | LinkageError fault) {
      return Attempt.failed(name, "The distribution \"" + name + "\" failed: " + fault);
    }
    ModelSpec spec = study.model();
    Predicate<String> carries = key -> !ofShape(key) && (sameCoefficients || ofLife(key));
    Optional<String> stranded =
        spec.fixed().keySet().stream()
            .filter(key -> !ofShape(key) && !carries.test(key))
            .findFirst();
    if (stranded.isPresent()) {
      return Attempt.failed(
          name,
          "The fixed value of "
              + stranded.get()
              + " would mean something else here, since one of the two distributions is written in terms of a rate.");
    }
    Stream.concat(study.priors().keySet().stream(), spec.fixed().keySet().stream())
        .filter(carries.negate())
        .forEach(leftOut::add);
    Study recast =
        study.toBuilder()
            .model(
                spec.toBuilder()
                    .distribution(name)
                    .fixed(only(spec.fixed(), carries))
                    .varying(varying)
                    .build())
            .priors(only(study.priors(), carries))
            .fit(study.fit().toBuilder().start(Map.of()).build())
            .build();
    return Attempt.of(name, recast, model.analyzer(), monitor);
  }

  List<Warning> warnings(List<Attempt> attempts) {
    List<Warning> warnings = new ArrayList<>();
    if (!leftOut.isEmpty()) {
      warnings.add(
          new Warning(
              "priors_not_carried",
              "The study's priors or fixed values for "
                  + Words.and(List.copyOf(leftOut))
                  + " were left out wherever another distribution gives the name another meaning, and default priors used. To choose them yourself, write a study for each distribution."));
    }
    for (int i = 0; i < attempts.size(); i++) {
      for (Attempt earlier : attempts.subList(0, i)) {
        if (sameMaximum(earlier, attempts.get(i))) {
          warnings.add(
              new Warning(
                  "same_model_twice",
                  earlier.name()
                      + " and "
                      + attempts.get(i).name()
                      + " reach the same maximum, so they are one model written in two ways, and it counts twice in the probabilities and the average."));
        }
      }
    }
    return warnings;
  }

  private static boolean sameMaximum(Attempt one, Attempt other) {
    return one.mle()
        .flatMap(
            a ->
                other
                    .mle()
                    .map(
                        b ->
                            a.parameters().size() == b.parameters().size()
                                && Math.abs(a.logLikelihood() - b.logLikelihood()) < 1e-6))
        .orElse(false);
  }

  /** A spread that follows stress does so in the other distribution's first positive parameter. */
  private Map<String, String> varyingIn(LifeDistribution distribution) {
    Iterator<String> relations = study.model().varying().values().iterator();
    Map<String, String> varying = new LinkedHashMap<>();
    for (Parameter shape : distribution.parameters()) {
      if (shape.range().equals(Range.POSITIVE) && relations.hasNext()) {
        varying.put(shape.name(), relations.next());
      }
    }
    return varying;
  }

  /** Whether a key names one of the study's own shape parameters, or a coefficient of one. */
  private boolean ofShape(String key) {
    String name = withoutMode(key);
    return model.distribution().parameters().stream()
            .anyMatch(shape -> Words.canonical(shape.name()).equals(name))
        || study.model().varying().keySet().stream()
            .anyMatch(shape -> name.startsWith(Words.canonical(shape) + "_"));
  }

  /** Whether a key names a B-life, which means the same in every distribution. */
  private boolean ofLife(String key) {
    return withoutMode(key).matches("b[0-9.]+")
        && model.parameters().stream()
            .noneMatch(parameter -> Words.canonical(parameter.name()).equals(Words.canonical(key)));
  }

  private String withoutMode(String key) {
    String name = Words.canonical(key);
    return model.modes().stream()
        .map(mode -> Words.canonical(mode) + ".")
        .filter(name::startsWith)
        .findFirst()
        .map(mode -> name.substring(mode.length()))
        .orElse(name);
  }

  /**
   * Whether ln scale is other than ln life. It is tried away from the start, where both may be 1.
   */
  private static boolean rescales(LifeDistribution distribution) {
    return distribution.scaleFactor(
            distribution.parameters().stream()
                .mapToDouble(
                    shape -> shape.range().fromReal(shape.range().toReal(shape.start()) + 0.5))
                .toArray())
        != 1;
  }

  private static <T> Map<String, T> only(Map<String, T> entries, Predicate<String> keys) {
    Map<String, T> kept = new LinkedHashMap<>(entries);
    kept.keySet().removeIf(keys.negate());
    return kept;
  }
}
