package org.hasten.acceleration;

import java.util.List;
import org.hasten.api.model.AccelerationModel;
import org.osgi.service.component.annotations.Component;

/** The term activation_energy / (k T) - ln T. */
@Component(service = AccelerationModel.class)
public final class Eyring extends LinearModel {
  public Eyring() {
    super(
        "eyring",
        "Reaction-rate theory: activation_energy / (k T) - ln T",
        List.of(Physics.TEMPERATURE),
        List.of(Physics.ACTIVATION_ENERGY));
  }

  @Override
  double multiplier(int parameter, double[] stresses) {
    return Physics.coldness(stresses[0]);
  }

  @Override
  double offset(double[] stresses) {
    return -Math.log(stresses[0]);
  }
}
