package org.hasten.samplers;

import org.hasten.api.sampling.Chain;
import org.hasten.api.sampling.ChainSetup;
import org.hasten.api.sampling.Sampler;
import org.hasten.api.sampling.Target;
import org.hasten.samplers.local.RejectionKernel;
import org.hasten.samplers.local.Warmup;
import org.osgi.service.component.annotations.Component;

/**
 * The exact {@link RejectionKernel}, in the natural parameters, where Smit proves log-concavity.
 */
@Component
public final class ArsSampler implements Sampler {

  @Override
  public String name() {
    return "ars";
  }

  @Override
  public String description() {
    return "Adaptive rejection sampling within Gibbs, for log-concave conditionals";
  }

  @Override
  public Chain start(Target target, ChainSetup setup) {
    return Warmup.inNaturalSpace(
        target,
        setup,
        (frame, start, random) -> new RejectionKernel(frame, start, random, target.parameters()));
  }
}
