package org.hasten.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.hasten.api.study.FitSettings;
import org.hasten.api.study.LifeData;
import org.hasten.api.study.ModelSpec;
import org.hasten.api.study.Stress;
import org.hasten.api.study.Study;

/**
 * A study with closed-form answers: ten exact lives at each of the loads 0 and 1, whose means are
 * 550 and 110. An exponential life's estimated mean is the sample's own, at each load.
 */
public final class TwoLoads {
  public static final double INTERCEPT = Math.log(550);
  public static final double SLOPE = Math.log(5);

  private static final int UNITS = 10;

  private TwoLoads() {}

  /** The study, to be fitted by maximum likelihood alone. */
  public static Study study(String distribution, String model) {
    LifeData.Builder data = LifeData.builder();
    for (int unit = 1; unit <= UNITS; unit++) {
      data.failed(100.0 * unit).number("load", 0).failed(20.0 * unit).number("load", 1);
    }
    return Study.builder(
            data.build(), ModelSpec.builder(distribution).life(model + "(load)").build())
        .stresses(List.of(Stress.of("load", "kN", 0)))
        .fit(FitSettings.builder().methods(Set.of(FitSettings.Method.MLE)).build())
        .build();
  }

  /** The study, to be fitted by Bayes alone. */
  public static Study bayes(String distribution, String model, String sampler, int ess) {
    return study(distribution, model).toBuilder()
        .fit(
            FitSettings.builder()
                .methods(Set.of(FitSettings.Method.BAYES))
                .sampler(sampler)
                .ess(ess)
                .build())
        .build();
  }

  /** Writes {@code loads.toml}, with built-in plug-ins and both methods, and its data. */
  static Path writeTo(Path folder) throws IOException {
    StringBuilder rows = new StringBuilder("time,load\n");
    for (int unit = 1; unit <= UNITS; unit++) {
      rows.append(100 * unit).append(",0\n").append(20 * unit).append(",1\n");
    }
    Files.writeString(folder.resolve("loads.csv"), rows);
    return Files.writeString(
        folder.resolve("loads.toml"),
        """
        title = "Two loads"
        [data]
        file = "loads.csv"
        [stress]
        load = { unit = "kN", use = 0 }
        [model]
        distribution = "exponential"
        life = "log_linear(load)"
        [fit]
        ess = 1000
        """);
  }
}
