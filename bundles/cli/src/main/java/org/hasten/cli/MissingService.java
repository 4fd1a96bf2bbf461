package org.hasten.cli;

/** A command needs something that no started bundle provides. */
final class MissingService extends RuntimeException {
  private static final long serialVersionUID = 1;

  MissingService(String what) {
    super(what);
  }

  String explanation() {
    return "No started bundle provides "
        + getMessage()
        + " here. In an OSGi host, install the Hasten feature that has it; otherwise install Hasten again.";
  }
}
