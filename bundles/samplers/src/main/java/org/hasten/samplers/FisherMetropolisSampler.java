package org.hasten.samplers;

import org.hasten.api.sampling.Chain;
import org.hasten.api.sampling.ChainSetup;
import org.hasten.api.sampling.Sampler;
import org.hasten.api.sampling.Target;
import org.hasten.samplers.local.FisherKernel;
import org.hasten.samplers.local.Warmup;
import org.osgi.service.component.annotations.Component;

/** The service for {@link FisherKernel}. */
@Component
public final class FisherMetropolisSampler implements Sampler {

  @Override
  public String name() {
    return "fisher_metropolis";
  }

  @Override
  public String description() {
    return "Sha and Teng's joint sampler: normal steps from the observed information at the current point";
  }

  @Override
  public Chain start(Target target, ChainSetup setup) {
    return Warmup.inBestSpace(target, setup, FisherKernel::new);
  }
}
