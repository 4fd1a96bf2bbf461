package org.hasten.testkit.checks;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hasten.api.Parameter;
import org.hasten.api.Range;

/** A posterior, and means under it that are known in closed form. */
record SamplerCase(String name, KnownPosterior target, List<Moment> moments) {
  private static final double LN_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

  /** The standard normal's probability below -1.5. */
  private static final double NORMAL_TAIL = 0.0668072012689;

  record Moment(String name, ToDoubleFunction<double[]> function, double mean) {}

  static List<SamplerCase> all() {
    return List.of(correlated(), bounded(), skewed(), single());
  }

  /** Normal, with correlations of 0.8 and -0.6 and scales a million apart. */
  static SamplerCase correlated() {
    return new SamplerCase(
        "a correlated normal",
        new KnownPosterior(
            List.of(real("a", 6000), real("b", 0), real("c", -2)),
            new double[][] {{1000}, {0.0008, 0.0006}, {-0.6, 0, 0.8}},
            x -> {
              double z = (x[0] - 6000) / 1000;
              return normal(x[0], 6000, 1000)
                  + normal(x[1], 0.0008 * z, 0.0006)
                  + normal(x[2], -2 - 0.6 * z, 0.8);
            }),
        List.of(
            new Moment("a", x -> x[0], 6000),
            new Moment("b", x -> x[1], 0),
            new Moment("c", x -> x[2], -2),
            new Moment("(a - 6000)^2", x -> Math.pow(x[0] - 6000, 2), 1e6),
            new Moment("(c + 2)^2", x -> Math.pow(x[2] + 2, 2), 1),
            new Moment("b (a - 6000)", x -> x[1] * (x[0] - 6000), 0.8),
            new Moment("[b < -0.0015]", x -> x[1] < -0.0015 ? 1 : 0, NORMAL_TAIL)));
  }

  /** x is exponential, so the ridge y = -x peaks where the bound cuts it; p is beta(2, 5). */
  static SamplerCase bounded() {
    return new SamplerCase(
        "a ridge cut off by a bound",
        new KnownPosterior(
            List.of(
                Parameter.positive("x", ""),
                real("y", -1),
                Parameter.within("p", "", Range.UNIT).startingAt(2.0 / 7)),
            new double[][] {{1}, {-1, 0.4}, {0, 0, Math.sqrt(0.7)}},
            x -> -x[0] + normal(x[1], -x[0], 0.4) + Math.log(30 * x[2] * Math.pow(1 - x[2], 4))),
        List.of(
            new Moment("x", x -> x[0], 1),
            new Moment("y", x -> x[1], -1),
            new Moment("p", x -> x[2], 2.0 / 7),
            new Moment("p^2", x -> x[2] * x[2], 3.0 / 28),
            new Moment("(x + y)^2", x -> Math.pow(x[0] + x[1], 2), 0.16),
            new Moment("[x < 0.1]", x -> x[0] < 0.1 ? 1 : 0, -Math.expm1(-0.1)),
            new Moment("[x > 3]", x -> x[0] > 3 ? 1 : 0, Math.exp(-3))));
  }

  /** s is lognormal(0, 0.5), which is not log-concave, and is the spread of m: a mild funnel. */
  static SamplerCase skewed() {
    return new SamplerCase(
        "a skewed funnel",
        new KnownPosterior(
            List.of(Parameter.positive("s", "").startingAt(Math.exp(-0.25)), real("m", 0)),
            new double[][] {{0.5}, {0, Math.exp(-0.25)}},
            x -> normal(Math.log(x[0]), 0, 0.5) - Math.log(x[0]) + normal(x[1], 0, x[0])),
        List.of(
            new Moment("s", x -> x[0], Math.exp(0.125)),
            new Moment("(ln s)^2", x -> Math.pow(Math.log(x[0]), 2), 0.25),
            new Moment("|m|", x -> Math.abs(x[1]), Math.exp(0.125) * Math.sqrt(2 / Math.PI)),
            new Moment("[ln s > 0.75]", x -> Math.log(x[0]) > 0.75 ? 1 : 0, NORMAL_TAIL)));
  }

  /** gamma(2, 1e6): skewed, log-concave and tiny. */
  static SamplerCase single() {
    return new SamplerCase(
        "a single skewed rate",
        new KnownPosterior(
            List.of(Parameter.positive("rate", "").startingAt(2e-6)),
            new double[][] {{Math.sqrt(0.5)}},
            x -> Math.log(1e12 * x[0]) - 1e6 * x[0]),
        List.of(
            new Moment("rate", x -> x[0], 2e-6),
            new Moment("rate^2", x -> x[0] * x[0], 6e-12),
            new Moment("[rate > 5e-6]", x -> x[0] > 5e-6 ? 1 : 0, 6 * Math.exp(-5))));
  }

  private static Parameter real(String name, double mode) {
    return Parameter.real(name, "").startingAt(mode);
  }

  private static double normal(double x, double mean, double sd) {
    double z = (x - mean) / sd;
    return -z * z / 2 - Math.log(sd) - LN_ROOT_TWO_PI;
  }
}
