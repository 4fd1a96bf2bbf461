package org.hasten.engine.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.hasten.api.comparison.Comparison.Candidate;
import org.hasten.api.comparison.Outlook;
import org.hasten.api.numerics.Calculus;
import org.hasten.api.result.At;
import org.hasten.api.study.FitSettings;

/**
 * Model averaging with Akaike weights, by Turek and Fletcher's (2012) tail areas: a limit lies
 * where the weighted mean of the models' own tail probabilities is the one asked for, and the
 * estimate where it is one half. Each model's tails are normal, scaled to pass through its own
 * limits.
 */
final class TailAverage {
  /** Stands in for the infinite position of a life of 0 or a reliability of 1. */
  private static final double FAR = 700;

  private TailAverage() {}

  /** A model's estimate, and its distances to its limits in units of the normal quantile. */
  private record Tails(double weight, double centre, double below, double above) {
    double upTo(double position) {
      double spread = Math.max(1e-12, position < centre ? below : above);
      return weight * Erfc.value((centre - position) / spread / Math.sqrt(2)) / 2;
    }
  }

  static Outlook average(List<Candidate> ranked, FitSettings settings) {
    return new Outlook(
        each(ranked, Outlook::quantiles, Scale.LIFE, settings),
        each(ranked, Outlook::reliability, Scale.RELIABILITY, settings));
  }

  private static List<At<Outlook.Interval>> each(
      List<Candidate> ranked,
      Function<Outlook, List<At<Outlook.Interval>>> part,
      Scale scale,
      FitSettings settings) {
    List<At<Outlook.Interval>> best = part.apply(ranked.get(0).outlook());
    double[] weights =
        ranked.stream()
            .mapToDouble(candidate -> candidate.standing().orElseThrow().probability())
            .toArray();
    return IntStream.range(0, best.size())
        .mapToObj(
            i ->
                new At<>(
                    best.get(i).at(),
                    of(
                        ranked.stream()
                            .map(candidate -> part.apply(candidate.outlook()).get(i).value())
                            .toList(),
                        weights,
                        scale,
                        settings)))
        .toList();
  }

  static Outlook.Interval of(
      List<Outlook.Interval> intervals, double[] weights, Scale scale, FitSettings settings) {
    double z = Math.sqrt(2) * InverseErfc.value(2 * settings.tail());
    List<Tails> models = new ArrayList<>();
    for (int i = 0; i < weights.length; i++) {
      Outlook.Interval interval = intervals.get(i);
      double centre = Math.max(-FAR, Math.min(FAR, scale.to(interval.estimate())));
      double below = (centre - scale.to(interval.lower())) / z;
      double above = (scale.to(interval.upper()) - centre) / z;
      // The side that was not asked for mirrors the other; a limit that was not found bounds
      // nothing.
      models.add(
          new Tails(
              weights[i],
              centre,
              unboundedIfNaN(settings.sides() == FitSettings.Sides.UPPER ? above : below),
              unboundedIfNaN(settings.sides() == FitSettings.Sides.LOWER ? below : above)));
    }
    DoubleUnaryOperator quantile =
        probability ->
            scale.from(
                Calculus.risingRoot(
                    x -> models.stream().mapToDouble(model -> model.upTo(x)).sum() - probability,
                    models.get(0).centre(),
                    1));
    return new Outlook.Interval(
        quantile.applyAsDouble(0.5),
        settings.sides() == FitSettings.Sides.UPPER
            ? Double.NaN
            : quantile.applyAsDouble(settings.tail()),
        settings.sides() == FitSettings.Sides.LOWER
            ? Double.NaN
            : quantile.applyAsDouble(1 - settings.tail()));
  }

  private static double unboundedIfNaN(double spread) {
    return Double.isNaN(spread) ? Double.POSITIVE_INFINITY : spread;
  }
}
