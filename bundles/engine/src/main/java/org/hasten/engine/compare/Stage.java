package org.hasten.engine.compare;

import org.hasten.api.Monitor;

/** Reports one fit of several as a part of the whole. */
record Stage(Monitor whole, String name, int index, int count) implements Monitor {
  @Override
  public void progress(String stage, double fraction) {
    whole.progress(name + " (" + (index + 1) + " of " + count + "): " + stage, fraction);
  }

  @Override
  public boolean cancelled() {
    return whole.cancelled();
  }
}
