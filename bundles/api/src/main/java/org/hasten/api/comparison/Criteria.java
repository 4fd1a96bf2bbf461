package org.hasten.api.comparison;

/**
 * Figures for comparing Bayesian models of the same data. DIC, WAIC and LOO are on the scale of the
 * deviance, so lower is better.
 *
 * @param maxParetoK LOO is unreliable above 0.7
 */
public record Criteria(
    double dic,
    double pD,
    double waic,
    double pWaic,
    double loo,
    double looSe,
    double pLoo,
    double maxParetoK,
    double logEvidence,
    double logEvidenceError) {}
