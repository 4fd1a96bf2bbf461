package org.hasten.planning.replicates;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hasten.api.Parameter;
import org.hasten.api.Words;
import org.hasten.api.study.FitSettings;
import org.hasten.api.study.Study;
import org.hasten.planning.design.Experiment;

/**
 * One way of analysing every replicate.
 *
 * @param study its data are placeholders
 * @param parameters the names of those that it estimates
 * @param calibrates whether the true values come from this very model and its priors
 */
public record Fit(String name, Study study, List<String> parameters, boolean calibrates) {
  public Fit {
    parameters = List.copyOf(parameters);
  }

  /** Checks the study against the experiment's design. */
  public static Fit of(String name, Study study, Experiment experiment) {
    Study truth = experiment.model().study();
    Study bound = study.toBuilder().data(truth.data()).build();
    List<String> parameters =
        experiment.model().analyzer().bind(bound).parameters().stream()
            .map(Parameter::name)
            .toList();
    boolean calibrates =
        experiment.values().allFromPriors()
            && study.model().equals(truth.model())
            && study.priors().equals(truth.priors())
            && study.fit().priorWidth() == truth.fit().priorWidth();
    return new Fit(name, bound, parameters, calibrates);
  }

  /** "b10" for 0.1. */
  public static String lifeName(double probability) {
    return "b" + Words.number(100 * probability, 10);
  }

  /** The parameters, each life and its logarithm, and the reliabilities. */
  List<String> quantities() {
    List<String> names = new ArrayList<>(parameters);
    study
        .predict()
        .probabilities()
        .forEach(p -> names.addAll(List.of(lifeName(p), "ln_" + lifeName(p))));
    study.predict().times().forEach(time -> names.add("reliability_" + Words.number(time, 10)));
    return names;
  }

  /** The quantities whose ranks test the calibration. */
  List<String> ranked() {
    return Stream.of(
            parameters,
            study.predict().probabilities().stream().map(Fit::lifeName).toList(),
            List.of("log_likelihood"))
        .flatMap(List::stream)
        .toList();
  }

  List<FitSettings.Method> methods() {
    return List.copyOf(study.fit().methods());
  }
}
