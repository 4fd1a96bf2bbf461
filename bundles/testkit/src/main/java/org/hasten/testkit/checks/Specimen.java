package org.hasten.testkit.checks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.hasten.api.InputException;
import org.hasten.api.Monitor;
import org.hasten.api.PluginException;
import org.hasten.api.Words;
import org.hasten.api.analysis.Analyzer;
import org.hasten.api.analysis.Detail;
import org.hasten.api.analysis.Model;
import org.hasten.api.diagnostics.Subject;
import org.hasten.api.numerics.Streams;
import org.hasten.api.result.Analysis;
import org.hasten.api.result.BayesResult;
import org.hasten.api.sampling.Draws;
import org.hasten.api.study.FitSettings;
import org.hasten.api.study.LifeData;
import org.hasten.api.study.ModelSpec;
import org.hasten.api.study.Stress;
import org.hasten.api.study.Study;

/**
 * Something for a diagnostic to examine.
 *
 * @param label what it is, for messages
 */
record Specimen(
    String label, Optional<Model> model, Optional<Analysis> analysis, Optional<Draws> draws) {
  private static final double BOLTZMANN = 8.617333262e-5;

  /** Draws alone, as a file may hold them: sound ones, and awkward ones. */
  static List<Specimen> withoutModel() {
    RandomGenerator random = Streams.of(1, 0);
    return List.of(
        new Specimen("nothing at all", Optional.empty(), Optional.empty(), Optional.empty()),
        ofDraws("four sound chains", 4, 200, chain -> random.nextGaussian()),
        ofDraws("one chain", 1, 101, chain -> random.nextExponential()),
        ofDraws("chains that disagree", 2, 100, chain -> 50 * chain + random.nextGaussian()),
        ofDraws("chains that never move", 3, 50, chain -> 7),
        ofDraws("chains of four draws", 2, 4, chain -> random.nextGaussian()));
  }

  /** A Weibull-Arrhenius test fitted by each method; empty if those plug-ins are not installed. */
  static List<Specimen> fittedBy(Analyzer analyzer) {
    try {
      return Stream.of(FitSettings.Method.values()).map(method -> fit(analyzer, method)).toList();
    } catch (InputException | PluginException unavailable) {
      // A fault in a plug-in that the fit uses shows in that plug-in's own checks.
      return List.of();
    }
  }

  Subject subject(boolean charts) {
    return new View(model, analysis, draws, charts, Streams.of(1, 1), Monitor.NONE);
  }

  private static Specimen ofDraws(String label, int chains, int length, IntToDoubleFunction next) {
    double[][][] values = new double[2][chains][length];
    for (double[][] parameter : values) {
      for (int chain = 0; chain < chains; chain++) {
        int index = chain;
        Arrays.setAll(parameter[chain], i -> next.applyAsDouble(index));
      }
    }
    return new Specimen(
        label,
        Optional.empty(),
        Optional.empty(),
        Optional.of(new Draws(List.of("a", "b"), values, Map.of())));
  }

  private static Specimen fit(Analyzer analyzer, FitSettings.Method method) {
    Study study =
        Study.builder(data(), ModelSpec.builder("weibull").life("arrhenius(temperature)").build())
            .timeUnit("h")
            .stresses(List.of(Stress.of("temperature", "K", 330)))
            .fit(FitSettings.builder().methods(Set.of(method)).ess(400).build())
            .build();
    Analysis analysis = analyzer.analyse(study, Detail.ESTIMATES, Monitor.NONE);
    return new Specimen(
        "a fit by " + Words.canonical(method.name()),
        Optional.of(analyzer.bind(study)),
        Optional.of(analysis),
        analysis.bayes().map(BayesResult::draws));
  }

  /** Eight units at each of three temperatures, failing at a Weibull's quantiles until 3000 h. */
  private static LifeData data() {
    LifeData.Builder rows = LifeData.builder();
    for (double kelvin = 360; kelvin <= 400; kelvin += 20) {
      double scale = 1000 * Math.exp(0.7 / BOLTZMANN * (1 / kelvin - 1 / 380.0));
      for (int unit = 0; unit < 8; unit++) {
        double life = scale * Math.sqrt(-Math.log((unit + 0.5) / 8));
        (life < 3000 ? rows.failed(life) : rows.censored(3000)).number("temperature", kelvin);
      }
    }
    return rows.build();
  }

  private record View(
      Optional<Model> model,
      Optional<Analysis> analysis,
      Optional<Draws> draws,
      boolean wantsCharts,
      RandomGenerator random,
      Monitor monitor)
      implements Subject {}
}
