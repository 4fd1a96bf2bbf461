package org.hasten.api.planning;

/**
 * The estimates of one quantity against its true value. A Bayesian estimate is the posterior
 * median.
 *
 * @param name a parameter, a life such as {@code b10}, its logarithm {@code ln_b10}, or a
 *     reliability such as {@code reliability_87600}
 * @param truth NaN if it is drawn anew for each replicate, or the true model has no such quantity
 */
public record Accuracy(
    String name,
    double truth,
    Estimates estimates,
    Measured bias,
    Measured rmse,
    Intervals intervals) {
  /**
   * The spread of the estimates.
   *
   * @param low their 2.5% point
   * @param high their 97.5% point
   */
  public record Estimates(
      int count, double mean, double sd, double median, double low, double high) {}

  /**
   * How the intervals did.
   *
   * @param count the replicates whose limits were found
   * @param tooHigh the share that lay wholly above the true value
   * @param tooLow the share that lay wholly below it
   * @param unbounded how many had an infinite limit
   * @param width the mean width of the others
   * @param medianWidth of all of them
   */
  public record Intervals(
      int count,
      Measured coverage,
      double tooHigh,
      double tooLow,
      int unbounded,
      Measured width,
      double medianWidth) {}
}
