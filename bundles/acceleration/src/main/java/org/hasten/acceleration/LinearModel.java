package org.hasten.acceleration;

import java.util.List;
import org.hasten.api.Parameter;
import org.hasten.api.model.AccelerationModel;
import org.hasten.api.model.Argument;

/** A term that is an offset plus each parameter times a function of the stresses. */
abstract class LinearModel implements AccelerationModel {
  private final String name;
  private final String description;
  private final List<Argument> arguments;
  private final List<Parameter> parameters;

  LinearModel(
      String name, String description, List<Argument> arguments, List<Parameter> parameters) {
    this.name = name;
    this.description = description;
    this.arguments = List.copyOf(arguments);
    this.parameters = List.copyOf(parameters);
  }

  /** What this parameter is multiplied by. */
  abstract double multiplier(int parameter, double[] stresses);

  double offset(double[] stresses) {
    return 0;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final List<Argument> arguments() {
    return arguments;
  }

  @Override
  public final List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public final boolean linear() {
    return true;
  }

  @Override
  public final double logLife(double[] stresses, double[] values) {
    double sum = offset(stresses);
    for (int j = 0; j < parameters.size(); j++) {
      sum += values[j] * multiplier(j, stresses);
    }
    return sum;
  }

  @Override
  public final void gradient(double[] stresses, double[] values, double[] gradient) {
    for (int j = 0; j < parameters.size(); j++) {
      gradient[j] = multiplier(j, stresses);
    }
  }
}
