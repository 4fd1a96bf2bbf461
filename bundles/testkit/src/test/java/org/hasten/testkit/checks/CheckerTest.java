package org.hasten.testkit.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.hasten.api.Monitor;
import org.hasten.api.analysis.Catalogue;
import org.hasten.api.check.CheckReport;
import org.hasten.api.check.CheckReport.Failure;
import org.hasten.api.check.CheckReport.Verdict;
import org.hasten.api.model.LifeDistribution;
import org.junit.jupiter.api.Test;

class CheckerTest {
  @Test
  void aPluginThatThrowsFailsAloneAndIsReportedOnce() {
    CheckReport report =
        checker(Duration.ofMinutes(5))
            .check(
                Trials.catalogueOf(
                    interruptedBy(
                        () -> {
                          throw new NoClassDefFoundError("org/example/Missing");
                        }),
                    new Logistic()),
                Monitor.NONE);
    assertThat(report.verdicts()).extracting(Verdict::passed).containsExactly(false, true);
    assertThat(report.verdicts().get(0).failures())
        .extracting(Failure::detail)
        .containsExactly("it threw java.lang.NoClassDefFoundError: org/example/Missing");
  }

  @Test
  void aPluginThatHangsFailsAndIsInterrupted() {
    CheckReport report =
        checker(Duration.ofMillis(200))
            .check(Trials.catalogueOf(interruptedBy(CheckerTest::hang)), Monitor.NONE);
    assertThat(report.verdicts().get(0).failures())
        .extracting(Failure::detail)
        .containsExactly("it did not finish within 0.2 s");
  }

  @Test
  void cancellingStopsACheckThatIsUnderWay() {
    AtomicBoolean begun = new AtomicBoolean();
    Monitor impatient =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return begun.get();
          }
        };
    Catalogue catalogue =
        Trials.catalogueOf(
            interruptedBy(
                () -> {
                  begun.set(true);
                  hang();
                }));
    assertThatThrownBy(() -> checker(Duration.ofMinutes(5)).check(catalogue, impatient))
        .isInstanceOf(CancellationException.class);
  }

  private static Checker checker(Duration patience) {
    return new Checker(DiagnosticChecks::onDraws, patience);
  }

  private static LifeDistribution interruptedBy(Runnable fault) {
    return new Logistic() {
      @Override
      public double logSurvival(double z, double[] shape) {
        fault.run();
        return super.logSurvival(z, shape);
      }
    };
  }

  private static void hang() {
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
