package org.hasten.tests.host;

import org.hasten.api.Monitor;

/** Cancels as soon as it has been told of any progress. */
public final class Impatient implements Monitor {
  private volatile boolean told;

  @Override
  public void progress(String stage, double fraction) {
    told = true;
  }

  @Override
  public boolean cancelled() {
    return told;
  }
}
