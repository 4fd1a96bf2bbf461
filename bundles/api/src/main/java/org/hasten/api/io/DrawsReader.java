package org.hasten.api.io;

import java.util.List;
import org.hasten.api.InputException;
import org.hasten.api.sampling.Draws;
import org.osgi.annotation.versioning.ProviderType;

/** Reads posterior draws from a table: Hasten's own, R's or CmdStan's. */
@ProviderType
public interface DrawsReader {
  /**
   * Reads the files as further chains of one run. A file with no chain column is one chain.
   *
   * @throws InputException if a file cannot be used, or the chains do not match
   */
  Draws read(List<String> files, Inputs inputs);
}
