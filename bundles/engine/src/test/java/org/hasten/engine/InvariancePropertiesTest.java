package org.hasten.engine;

import static org.hasten.engine.Studies.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.hasten.api.Monitor;
import org.hasten.api.analysis.Detail;
import org.hasten.api.analysis.Model;
import org.hasten.api.result.Analysis;
import org.hasten.api.result.Estimate;
import org.hasten.api.sampling.Space;
import org.hasten.api.study.FitSettings;
import org.hasten.api.study.LifeData;
import org.hasten.api.study.ModelSpec;
import org.hasten.api.study.PredictSettings;
import org.hasten.api.study.Stress;
import org.hasten.api.study.Study;

/** How a table is written down changes no prediction, by either method. */
class InvariancePropertiesTest {
  private record Row(double lower, double upper, int count, double celsius) {}

  /** A way to write the same test. */
  private record Writing(double timeFactor, String unit, DoubleUnaryOperator temperature) {
    static final Writing PLAIN = new Writing(1, "C", celsius -> celsius);
  }

  @Property(tries = 10, seed = "1", shrinking = ShrinkingMode.OFF)
  void rowOrderAndSplitCountsChangeNoBit(
      @ForAll long seed, @ForAll @IntRange(max = 6) int distribution) {
    List<Row> rows = rows(seed);
    List<Row> split = new ArrayList<>();
    rows.forEach(
        row ->
            split.addAll(
                Collections.nCopies(
                    row.count(), new Row(row.lower(), row.upper(), 1, row.celsius()))));
    Collections.shuffle(split, new Random(seed));
    Analysis plain =
        Installed.ENGINE.analyse(
            study(rows, distribution, Writing.PLAIN), Detail.ESTIMATES, Monitor.NONE);
    Analysis other =
        Installed.ENGINE.analyse(
            study(split, distribution, Writing.PLAIN), Detail.ESTIMATES, Monitor.NONE);
    assertEquals(plain.mle().orElseThrow(), other.mle().orElseThrow());
    assertEquals(
        plain.bayes().orElseThrow().forecast().orElseThrow(),
        other.bayes().orElseThrow().forecast().orElseThrow());
  }

  @Property(tries = 10, seed = "2", shrinking = ShrinkingMode.OFF)
  void unitsChangeNoPrediction(
      @ForAll long seed,
      @ForAll @IntRange(max = 6) int distribution,
      @ForAll @IntRange(min = -6, max = 9) int power,
      @ForAll boolean kelvin) {
    Writing writing =
        new Writing(
            Math.pow(10, power),
            kelvin ? "K" : "F",
            celsius -> kelvin ? celsius + 273.15 : 32 + 1.8 * celsius);
    Study plain = study(rows(seed), distribution, Writing.PLAIN);
    Study other = study(rows(seed), distribution, writing);
    Estimate expected = mle(plain).forecast().use().quantiles().get(0).value();
    Estimate found = mle(other).forecast().use().quantiles().get(0).value();
    assertEquals(1, found.estimate() / writing.timeFactor() / expected.estimate(), 1e-6);
    assertEquals(1, found.lower() / writing.timeFactor() / expected.lower(), 1e-4);
    assertArrayEquals(
        posteriorProfile(plain, 1), posteriorProfile(other, writing.timeFactor()), 1e-3);
  }

  /** ln B10 and the relative density at points round the mode: equal only if the posteriors are. */
  private static double[] posteriorProfile(Study study, double timeFactor) {
    Model model = Installed.ENGINE.bind(study);
    Space space = model.posterior(Monitor.NONE).orElseThrow().unconstrained();
    DoubleStream.Builder profile = DoubleStream.builder();
    for (int j = 0; j < space.dimension(); j++) {
      double[] point = space.centre();
      double[] natural = new double[point.length];
      point[j] += 0.3;
      space.toNatural(point, natural);
      profile.add(Math.log(model.life(model.use()).at(natural).quantile(0.1) / timeFactor));
      profile.add(space.logDensity(point) - space.logDensity(space.centre()));
    }
    return profile.build().toArray();
  }

  private static List<Row> rows(long seed) {
    Random random = new Random(seed);
    List<Row> rows = new ArrayList<>();
    for (double celsius : new double[] {80, 100, 125}) {
      double scale = 1000 * Math.exp((100 - celsius) / 25);
      for (int i = 0; i < 8; i++) {
        double time = scale * Math.sqrt(random.nextExponential());
        rows.add(
            new Row(
                i == 0 ? time / 2 : time,
                i == 1 ? Double.POSITIVE_INFINITY : time,
                1 + random.nextInt(3),
                celsius));
      }
    }
    return rows;
  }

  private static Study study(List<Row> rows, int distribution, Writing writing) {
    LifeData.Builder data = LifeData.builder();
    for (Row row : rows) {
      data.between(row.lower() * writing.timeFactor(), row.upper() * writing.timeFactor())
          .count(row.count())
          .number("heat", writing.temperature().applyAsDouble(row.celsius()));
    }
    return Study.builder(
            data.build(),
            ModelSpec.builder(Installed.distributionNames().get(distribution))
                .life("arrhenius(heat)")
                .build())
        .stresses(
            List.of(Stress.of("heat", writing.unit(), writing.temperature().applyAsDouble(40))))
        .fit(FitSettings.builder().ess(200).chains(2).build())
        .predict(PredictSettings.builder().probabilities(List.of(0.1)).build())
        .build();
  }
}
