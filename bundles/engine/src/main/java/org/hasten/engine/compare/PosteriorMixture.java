package org.hasten.engine.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hasten.api.Monitor;
import org.hasten.api.analysis.Analyzer;
import org.hasten.api.analysis.Life;
import org.hasten.api.analysis.LifeCurve;
import org.hasten.api.analysis.Model;
import org.hasten.api.comparison.Comparison.Candidate;
import org.hasten.api.comparison.Outlook;
import org.hasten.api.result.Analysis;
import org.hasten.api.result.At;
import org.hasten.api.study.FitSettings;
import org.hasten.api.study.Study;

/**
 * Bayesian model averaging: the models' posteriors of each prediction, mixed by their
 * probabilities.
 */
final class PosteriorMixture {
  private static final int DRAWS = 8000;

  /** A model with less probability cannot move a limit, and is not worth evaluating. */
  private static final double NEGLIGIBLE = 1e-6;

  private final FitSettings settings;
  private final List<Weighted<LifeCurve>> curves = new ArrayList<>();
  private final Monitor monitor;

  private record Weighted<T>(T value, double weight) {}

  private PosteriorMixture(FitSettings settings, Monitor monitor) {
    this.settings = settings;
    this.monitor = monitor;
  }

  static Outlook average(List<Candidate> ranked, Study first, Analyzer analyzer, Monitor monitor) {
    PosteriorMixture mixture = new PosteriorMixture(first.fit(), monitor);
    for (Candidate candidate : ranked) {
      double probability = candidate.standing().orElseThrow().probability();
      if (probability > NEGLIGIBLE) {
        mixture.add(candidate.analysis().orElseThrow(), probability, analyzer);
      }
    }
    return new Outlook(
        first.predict().probabilities().stream()
            .map(p -> new At<>(p, mixture.summary(curve -> curve.quantile(p), false)))
            .toList(),
        first.predict().times().stream()
            .map(t -> new At<>(t, mixture.summary(curve -> Math.exp(curve.logSurvival(t)), true)))
            .toList());
  }

  private void add(Analysis analysis, double probability, Analyzer analyzer) {
    Model model = analyzer.bind(analysis.study());
    Life life = model.life(model.use());
    double age = analysis.study().predict().age();
    List<double[]> points =
        analysis
            .bayes()
            .orElseThrow()
            .draws()
            .thinned((int) Math.max(DRAWS / 8.0, DRAWS * Math.sqrt(probability)));
    for (double[] point : points) {
      monitor.checkCancelled();
      LifeCurve curve = life.at(point);
      curves.add(new Weighted<>(age > 0 ? curve.after(age) : curve, probability / points.size()));
    }
  }

  private Outlook.Interval summary(ToDoubleFunction<LifeCurve> quantity, boolean byMean) {
    List<Weighted<Double>> values = new ArrayList<>();
    for (Weighted<LifeCurve> curve : curves) {
      monitor.checkCancelled();
      values.add(new Weighted<>(quantity.applyAsDouble(curve.value()), curve.weight()));
    }
    values.removeIf(value -> value.value().isNaN());
    values.sort(Comparator.comparing(Weighted::value));
    double total = values.stream().mapToDouble(Weighted::weight).sum();
    return new Outlook.Interval(
        byMean
            ? values.stream().mapToDouble(value -> value.value() * value.weight()).sum() / total
            : reaching(values, total / 2),
        settings.sides() == FitSettings.Sides.UPPER
            ? Double.NaN
            : reaching(values, total * settings.tail()),
        settings.sides() == FitSettings.Sides.LOWER
            ? Double.NaN
            : reaching(values, total * (1 - settings.tail())));
  }

  /** The first value at which the weights add up to this much. */
  private static double reaching(List<Weighted<Double>> rising, double weight) {
    double sum = 0;
    for (Weighted<Double> value : rising) {
      sum += value.weight();
      if (sum >= weight) {
        return value.value();
      }
    }
    return Double.NaN;
  }
}
