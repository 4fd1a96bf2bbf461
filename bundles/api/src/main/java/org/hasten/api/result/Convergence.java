package org.hasten.api.result;

/**
 * How well the chains of one quantity mixed.
 *
 * @param mcse the Monte Carlo standard error of the mean
 * @param rhat rank-normalised, on split chains
 */
public record Convergence(double mcse, double essBulk, double essTail, double rhat) {}
