package org.hasten.samplers;

import org.hasten.api.sampling.Sampler;
import org.hasten.testkit.SamplerContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  private abstract static class Of extends SamplerContract {
    private final Sampler sampler;

    Of(Sampler sampler) {
      this.sampler = sampler;
    }

    @Override
    protected Sampler sampler() {
      return sampler;
    }
  }

  @Nested
  class Auto extends Of {
    Auto() {
      super(new AutoSampler());
    }
  }

  @Nested
  class Nuts extends Of {
    Nuts() {
      super(new NutsSampler());
    }
  }

  @Nested
  class Metropolis extends Of {
    Metropolis() {
      super(new MetropolisSampler());
    }
  }

  @Nested
  class Slice extends Of {
    Slice() {
      super(new SliceSampler());
    }
  }

  @Nested
  class Ars extends Of {
    Ars() {
      super(new ArsSampler());
    }
  }

  @Nested
  class Arms extends Of {
    Arms() {
      super(new ArmsSampler());
    }
  }

  @Nested
  class FisherMetropolis extends Of {
    FisherMetropolis() {
      super(new FisherMetropolisSampler());
    }
  }

  @Nested
  class TentGibbs extends Of {
    TentGibbs() {
      super(new TentGibbsSampler());
    }
  }

  @Nested
  class Smc extends Of {
    Smc() {
      super(new SmcSampler());
    }
  }
}
