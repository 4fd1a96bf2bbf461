package org.hasten.samplers;

import org.hasten.api.sampling.Chain;
import org.hasten.api.sampling.ChainSetup;
import org.hasten.api.sampling.Sampler;
import org.hasten.api.sampling.Target;
import org.hasten.samplers.local.NutsKernel;
import org.hasten.samplers.local.Warmup;
import org.osgi.service.component.annotations.Component;

/** The service for {@link NutsKernel}. */
@Component
public final class NutsSampler implements Sampler {

  @Override
  public String name() {
    return "nuts";
  }

  @Override
  public String description() {
    return "The no-U-turn sampler, with a dense metric; counts divergences";
  }

  @Override
  public Chain start(Target target, ChainSetup setup) {
    return Warmup.inBestSpace(target, setup, NutsKernel::new);
  }
}
