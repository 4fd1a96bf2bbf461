package org.hasten.engine.predict;

import java.util.List;
import org.hasten.api.analysis.LifeCurve;
import org.hasten.api.result.Forecast;

/**
 * One method's way to put an interval on a quantity.
 *
 * @param <T> a confidence interval or a posterior summary
 */
public interface Estimator<T> {
  /** A headline figure uses every draw of a posterior, and the others a few thousand. */
  List<T> estimate(List<Quantity> quantities, boolean headline);

  T times(T figure, double factor);

  /** The probability, or the confidence, that the quantity on its scale is above the threshold. */
  double probabilityAbove(Quantity quantity, double threshold);

  /** Equally likely values of a quantity that describe its uncertainty. */
  double[] spread(Quantity quantity, int count);

  /** Each tested group's effect, and the life by which each of these fractions of it has failed. */
  List<Forecast.Group<T>> groups(GroupLife life, List<Double> probabilities);

  /** The life in service of a group with a given effect. */
  interface GroupLife {
    LifeCurve at(double[] point, double effect);
  }
}
