package org.hasten.benchmarks;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.hasten.api.Monitor;
import org.hasten.api.analysis.Analyzer;
import org.hasten.api.analysis.Detail;
import org.hasten.api.io.StudyReader;
import org.hasten.api.sampling.Space;
import org.hasten.api.study.Study;
import org.hasten.launcher.Hasten;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * The log posterior density as a sampler calls it, in a real framework, at draws from that
 * posterior.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields
public class LogDensity {
  @Param("")
  public String study;

  private Hasten hasten;
  private Space space;
  private double[][] points;
  private int next;

  static double nanoseconds(String study) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(LogDensity.class.getName())
                .param("study", study)
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getScore();
  }

  @Setup
  public void fit() {
    hasten = Hasten.installedAt(Timed.INSTALLATION).start();
    Study read = hasten.service(StudyReader.class).read(Path.of(study));
    Analyzer analyzer = hasten.service(Analyzer.class);
    points =
        analyzer
            .analyse(read, Detail.ESTIMATES, Monitor.NONE)
            .bayes()
            .orElseThrow()
            .draws()
            .thinned(1000)
            .toArray(double[][]::new);
    space = analyzer.bind(read).posterior(Monitor.NONE).orElseThrow().natural();
  }

  @Benchmark
  public double value() {
    next = next + 1 == points.length ? 0 : next + 1;
    return space.logDensity(points[next]);
  }

  @TearDown
  public void stop() {
    hasten.close();
  }
}
