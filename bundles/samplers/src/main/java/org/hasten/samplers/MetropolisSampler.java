package org.hasten.samplers;

import org.hasten.api.sampling.Chain;
import org.hasten.api.sampling.ChainSetup;
import org.hasten.api.sampling.Sampler;
import org.hasten.api.sampling.Target;
import org.hasten.samplers.local.RandomWalkKernel;
import org.hasten.samplers.local.Warmup;
import org.osgi.service.component.annotations.Component;

/** The service for {@link RandomWalkKernel}. */
@Component
public final class MetropolisSampler implements Sampler {

  @Override
  public String name() {
    return "metropolis";
  }

  @Override
  public String description() {
    return "Adaptive random-walk Metropolis";
  }

  @Override
  public Chain start(Target target, ChainSetup setup) {
    return Warmup.inBestSpace(target, setup, RandomWalkKernel::new);
  }
}
