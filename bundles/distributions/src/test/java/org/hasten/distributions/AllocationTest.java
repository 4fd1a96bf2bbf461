package org.hasten.distributions;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.hasten.api.model.Batch;
import org.hasten.api.model.LifeDistribution;
import org.hasten.api.model.LifeFunction;
import org.junit.jupiter.api.Test;

class AllocationTest {
  private static final int CALLS = 2000;

  /** The smallest object is 16 bytes, so less than one byte a call is none. */
  @Test
  void aBatchAllocatesNothing() {
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    LifeFunction[] functions = LifeFunction.values();
    for (LifeDistribution distribution : ContractsTest.ALL) {
      double[] shape = distribution.parameters().stream().mapToDouble(each -> 0.7).toArray();
      Batch batch = new Batch(9, shape.length);
      Arrays.setAll(batch.z(), i -> 2.0 * i - 8);
      batch.wantGradient(true);
      for (LifeFunction function : functions) {
        distribution.evaluate(function, shape, batch, 0, 9);
      }
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int call = 0; call < CALLS; call++) {
        distribution.evaluate(functions[call % functions.length], shape, batch, 0, 9);
      }
      assertThat(threads.getCurrentThreadAllocatedBytes() - before)
          .as(distribution.name())
          .isLessThan(CALLS);
    }
  }
}
