package org.hasten.api.sampling;

import java.util.concurrent.CancellationException;
import org.hasten.api.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/** A Markov chain kernel. It knows nothing of reliability. */
@ConsumerType
public interface Sampler extends Plugin {
  /**
   * Starts one chain and warms it up; adaptation ends before this returns. It is called once for
   * each chain, perhaps on several threads at once. The target's densities throw {@link
   * CancellationException} when the user cancels, so a sampler need not check.
   *
   * @throws UnsuitableTargetException if this kernel cannot sample this posterior
   */
  Chain start(Target target, ChainSetup setup);
}
