package org.hasten.acceleration;

import java.util.List;
import org.hasten.api.model.AccelerationModel;
import org.osgi.service.component.annotations.Component;

/** The term activation_energy / (k T). */
@Component(service = AccelerationModel.class)
public final class Arrhenius extends LinearModel {
  public Arrhenius() {
    super(
        "arrhenius",
        "A thermally activated reaction: activation_energy / (k T)",
        List.of(Physics.TEMPERATURE),
        List.of(Physics.ACTIVATION_ENERGY));
  }

  @Override
  double multiplier(int parameter, double[] stresses) {
    return Physics.coldness(stresses[0]);
  }
}
