package org.hasten.samplers;

import java.util.List;
import org.hasten.api.sampling.Chain;
import org.hasten.api.sampling.ChainSetup;
import org.hasten.api.sampling.Sampler;
import org.hasten.api.sampling.Target;
import org.hasten.samplers.local.RejectionKernel;
import org.hasten.samplers.local.Warmup;
import org.osgi.service.component.annotations.Component;

/** The {@link RejectionKernel} with the Metropolis step throughout. */
@Component
public final class ArmsSampler implements Sampler {

  @Override
  public String name() {
    return "arms";
  }

  @Override
  public String description() {
    return "Adaptive rejection Metropolis sampling within Gibbs";
  }

  @Override
  public Chain start(Target target, ChainSetup setup) {
    return Warmup.inBestSpace(
        target,
        setup,
        (frame, start, random) -> new RejectionKernel(frame, start, random, List.of()));
  }
}
