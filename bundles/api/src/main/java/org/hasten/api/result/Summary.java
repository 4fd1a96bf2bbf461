package org.hasten.api.result;

/** A quantity's posterior and its credible interval. A limit that was not asked for is NaN. */
public record Summary(double mean, double sd, double median, double lower, double upper) {}
