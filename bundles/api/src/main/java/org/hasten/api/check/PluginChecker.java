package org.hasten.api.check;

import org.hasten.api.Monitor;
import org.hasten.api.analysis.Catalogue;
import org.osgi.annotation.versioning.ProviderType;

/** The service that runs the test kit's numerical checks. */
@ProviderType
public interface PluginChecker {
  /** Checks each plug-in, in the catalogue's order. One that throws or hangs merely fails. */
  CheckReport check(Catalogue catalogue, Monitor monitor);
}
