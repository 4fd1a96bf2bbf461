package org.hasten.engine;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.hasten.api.Monitor;
import org.hasten.api.Warning;
import org.hasten.api.analysis.Detail;
import org.hasten.api.io.Inputs;
import org.hasten.api.result.Analysis;
import org.hasten.api.result.BayesResult;
import org.hasten.api.result.MleResult;
import org.hasten.api.study.FitSettings;
import org.hasten.api.study.Study;
import org.hasten.formats.read.StudyFiles;

/** Studies from text or from the examples, and short ways to fit them. */
final class Studies {
  static final String MLE_ONLY = "fit.methods=['mle']";

  private Studies() {}

  static Study of(String toml, String table, String... overrides) {
    StudyFiles reader = new StudyFiles();
    return reader.study(
        reader.parse("study.toml", "data.file = 'data.csv'\n" + toml, List.of(overrides)),
        Inputs.given("data.csv", table.getBytes(StandardCharsets.UTF_8)));
  }

  static Study example(String name, String... overrides) {
    return new StudyFiles().read(Path.of("../../examples", name + ".toml"), overrides);
  }

  static Analysis fit(Study study) {
    return Installed.ENGINE.analyse(study, Detail.FULL, Monitor.NONE);
  }

  static MleResult mle(Study study) {
    Analysis analysis =
        fit(
            study.toBuilder()
                .fit(study.fit().toBuilder().methods(Set.of(FitSettings.Method.MLE)).build())
                .build());
    return analysis.mle().orElseThrow(() -> new AssertionError(analysis.warnings()));
  }

  static BayesResult bayes(Study study) {
    Analysis analysis = fit(study);
    return analysis
        .bayes()
        .filter(BayesResult::converged)
        .orElseThrow(() -> new AssertionError(analysis.warnings()));
  }

  static double logLikelihood(Study study, double... point) {
    return Installed.ENGINE.bind(study).likelihood().value(point);
  }

  static List<String> codes(Analysis analysis) {
    return analysis.warnings().stream().map(Warning::code).toList();
  }
}
