package org.hasten.api.analysis;

import org.osgi.annotation.versioning.ProviderType;

/** Life under one condition, as a function of the parameters. It may be shared between threads. */
@ProviderType
public interface Life {
  /** For a unit from a new group, if the model has groups. */
  LifeCurve at(double[] point);

  /** For a unit whose group has this effect on ln life; 0 is a typical group. */
  LifeCurve at(double[] point, double groupEffect);
}
