package org.hasten.diagnostics.support;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.hasten.api.analysis.LifeCurve;
import org.hasten.api.analysis.Likelihood;
import org.hasten.api.numerics.Calculus;
import org.hasten.api.study.Condition;
import org.hasten.api.study.LifeData;

/** The fitted life of each row's units. It is for one thread. */
public final class RowLives {
  private static final int MOST_KEPT = 5000;

  /** Keeps a residual finite, so that a failure never reads as a survivor. */
  private static final double LARGEST_HAZARD = 1e300;

  private final Fit fit;
  private final double[] point;
  private final boolean retests;
  private final IntUnaryOperator groupOf;
  private final double[] effects;
  private final Map<Integer, LifeCurve> curves = new HashMap<>();

  private RowLives(Fit fit, boolean withEffects) {
    this.fit = fit;
    point = fit.point();
    retests = !fit.study().model().retest().isEmpty();
    int groups = withEffects ? fit.model().groups().size() : 0;
    effects = new double[Math.max(1, groups)];
    if (groups == 0) {
      groupOf = row -> 0;
    } else {
      Likelihood likelihood = fit.model().likelihood();
      likelihood.groupEffects(point, effects, new double[groups]);
      groupOf = likelihood::observationOf;
    }
  }

  /** With the estimated effect of each row's group. */
  public static RowLives inOwnGroups(Fit fit) {
    return new RowLives(fit, true);
  }

  /** With no group effect, so that a time carried elsewhere keeps the mark of its group. */
  public static RowLives inTypicalGroup(Fit fit) {
    return new RowLives(fit, false);
  }

  /** The life under another condition, in a typical group. */
  public LifeCurve under(Condition condition) {
    return fit.model().life(condition).at(point, 0);
  }

  public LifeCurve of(int row) {
    int group = groupOf.applyAsInt(row);
    if (retests || (long) fit.analysis().data().levelCount() * effects.length > MOST_KEPT) {
      fit.monitor().checkCancelled();
      return fit.model().lifeOfRow(row).at(point, effects[group]);
    }
    return curves.computeIfAbsent(
        fit.model().levelOf(row) * effects.length + group,
        key -> fit.model().lifeOfRow(row).at(point, effects[group]));
  }

  /** The cumulative hazard, which at a unit's failure has the unit exponential distribution. */
  public static double hazard(LifeCurve curve, double time) {
    if (time == 0 || Double.isInfinite(time)) {
      return time;
    }
    return Math.min(LARGEST_HAZARD, Math.max(Double.MIN_NORMAL, -curve.logSurvival(time)));
  }

  /** The inverse of {@link #hazard}. */
  public static double timeAt(LifeCurve curve, double hazard) {
    if (hazard == 0 || Double.isInfinite(hazard)) {
      return hazard;
    }
    if (hazard < 10) {
      return curve.quantile(-Math.expm1(-hazard));
    }
    // So near 1 a probability has too few digits left.
    return Math.exp(
        Calculus.risingRoot(
            y -> Math.log(hazard(curve, Math.exp(y)) / hazard),
            Math.log(curve.quantile(0.9999)),
            0.5));
  }

  /** The time under another life that uses up as much as this time of a row's test. */
  public double carry(int row, double time, LifeCurve to) {
    return timeAt(to, hazard(of(row), time));
  }

  /**
   * Every row on the scale of its cumulative hazard.
   *
   * @param sinceEntry whether to count each from its own entry, which makes Cox-Snell residuals
   */
  public Lifetimes hazards(boolean sinceEntry) {
    LifeData data = fit.data();
    Lifetimes lives = new Lifetimes();
    for (int row = 0; row < data.size(); row++) {
      LifeCurve curve = of(row);
      double entry = hazard(curve, data.entry(row));
      double origin = sinceEntry ? entry : 0;
      double lower = hazard(curve, data.lower(row));
      double upper = data.exact(row) ? lower : hazard(curve, data.upper(row));
      lives.add(entry - origin, lower - origin, upper - origin, (double) data.count(row));
    }
    return lives;
  }
}
