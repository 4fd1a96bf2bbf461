package org.example.extras;

import java.util.List;
import org.hasten.api.Parameter;
import org.hasten.api.Range;
import org.hasten.api.model.AccelerationModel;
import org.hasten.api.model.Argument;
import org.osgi.service.component.annotations.Component;

/** Life falls as a power of RH / (100 - RH), and so to nothing as the air nears saturation. */
@Component
public final class HumidityOdds implements AccelerationModel {
  @Override
  public String name() {
    return "humidity_odds";
  }

  @Override
  public String description() {
    return "Corrosion in moist air: -humidity_power ln(RH / (100 - RH)), with RH in percent";
  }

  @Override
  public List<Argument> arguments() {
    return List.of(Argument.number("humidity", new Range(0, 100)));
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.real("humidity_power", "How fast life falls with the odds of RH"));
  }

  @Override
  public double logLife(double[] arguments, double[] parameters) {
    return -parameters[0] * Math.log(arguments[0] / (100 - arguments[0]));
  }

  @Override
  public boolean linear() {
    return true;
  }
}
