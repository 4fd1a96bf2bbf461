package org.hasten.api.prior;

import java.util.List;
import org.hasten.api.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/** A family of prior distributions, written in a study as {@code name(arguments)}. */
@ConsumerType
public interface Prior extends Plugin {
  List<PriorArgument> arguments();

  /**
   * The member of the family with these arguments, whose number and ranges have been checked.
   *
   * @throws IllegalArgumentException with a message for the user, if they do not suit each other
   */
  PriorDensity density(PriorValues values);
}
