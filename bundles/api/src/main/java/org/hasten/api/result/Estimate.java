package org.hasten.api.result;

/**
 * A maximum-likelihood estimate and its confidence interval. A limit that was not asked for or
 * could not be found is NaN; one that the data do not bound is the end of the quantity's range.
 */
public record Estimate(double estimate, double se, double lower, double upper) {}
