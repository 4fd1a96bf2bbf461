package org.hasten.samplers;

import org.hasten.api.sampling.Chain;
import org.hasten.api.sampling.ChainSetup;
import org.hasten.api.sampling.Sampler;
import org.hasten.api.sampling.Target;
import org.hasten.samplers.tent.TentChain;
import org.osgi.service.component.annotations.Component;

/** The service for {@link TentChain}. */
@Component
public final class TentGibbsSampler implements Sampler {

  @Override
  public String name() {
    return "tent_gibbs";
  }

  @Override
  public String description() {
    return "Sha and Teng's conditional sampler: one parameter at a time, with convex tent proposals";
  }

  @Override
  public Chain start(Target target, ChainSetup setup) {
    return new TentChain(target, setup);
  }
}
