package org.hasten.workbench;

/**
 * What one workbench will take on.
 *
 * @param keptBytes of the data, results and reports of finished runs; the newest is always kept
 */
record Limits(int requestBytes, int runningFits, int keptRuns, long keptBytes) {
  static final Limits STANDARD = new Limits(32 << 20, 2, 20, 256 << 20);
}
