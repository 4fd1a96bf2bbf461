package org.hasten.samplers;

import org.hasten.api.sampling.Chain;
import org.hasten.api.sampling.ChainSetup;
import org.hasten.api.sampling.Sampler;
import org.hasten.api.sampling.Target;
import org.hasten.samplers.local.SliceKernel;
import org.hasten.samplers.local.Warmup;
import org.osgi.service.component.annotations.Component;

/** The service for {@link SliceKernel}. */
@Component
public final class SliceSampler implements Sampler {

  @Override
  public String name() {
    return "slice";
  }

  @Override
  public String description() {
    return "Slice sampling within Gibbs";
  }

  @Override
  public Chain start(Target target, ChainSetup setup) {
    return Warmup.inBestSpace(target, setup, SliceKernel::new);
  }
}
