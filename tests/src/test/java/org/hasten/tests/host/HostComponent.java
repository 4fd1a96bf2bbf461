package org.hasten.tests.host;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.hasten.api.Monitor;
import org.hasten.api.analysis.Analyzer;
import org.hasten.api.analysis.Detail;
import org.hasten.api.result.Analysis;
import org.hasten.api.study.Study;
import org.hasten.tests.TwoLoads;

/** Another tool's bundle, which uses Hasten through the API alone and reports what it got. */
public final class HostComponent implements Supplier<String> {
  private final Analyzer analyzer;

  public HostComponent(Analyzer analyzer) {
    this.analyzer = analyzer;
  }

  @Override
  public String get() {
    Study quick = TwoLoads.study("exponential", "log_linear");
    Analysis analysis = analyzer.analyse(quick, Detail.FULL, Monitor.NONE);
    double meanLife =
        Math.exp(analysis.mle().orElseThrow().parameters().get("intercept").estimate());
    String report = "mean life " + Math.round(meanLife);
    try {
      Study slow = TwoLoads.bayes("weibull", "log_linear", "auto", 1_000_000);
      analyzer.analyse(slow, Detail.FULL, new Impatient());
      return report + ", not cancelled";
    } catch (CancellationException e) {
      return report + ", cancelled";
    }
  }
}
