package org.hasten.tests.plugins;

import java.util.List;
import java.util.Map;
import org.hasten.api.Parameter;
import org.hasten.api.Range;
import org.hasten.api.model.AccelerationModel;
import org.hasten.api.model.Argument;

/** ln life falls by the edition times the slope for each unit of load. */
public final class TrialModel implements AccelerationModel {
  private final int edition;

  public TrialModel(Map<String, Object> properties) {
    edition = (Integer) properties.get("edition");
  }

  @Override
  public String name() {
    return "trial";
  }

  @Override
  public String description() {
    return "A straight line in the load, steepened";
  }

  @Override
  public List<Argument> arguments() {
    return List.of(Argument.number("load", Range.REAL));
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.real("slope", "the fall in ln life"));
  }

  @Override
  public double logLife(double[] arguments, double[] parameters) {
    return -edition * parameters[0] * arguments[0];
  }
}
