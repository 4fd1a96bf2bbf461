package org.hasten.api.elicit;

import org.hasten.api.InputException;
import org.hasten.api.Monitor;
import org.hasten.api.study.Section;
import org.osgi.annotation.versioning.ProviderType;

/** The service that turns judgements into priors. */
@ProviderType
public interface Elicitor {
  /**
   * Finds priors that meet the judgements.
   *
   * @param judgements a whole judgements file
   * @throws InputException if they are malformed, out of order, or cannot all be met
   */
  Elicitation elicit(Section judgements, Monitor monitor);
}
