package org.hasten.api.result;

import org.hasten.api.study.Condition;

/**
 * One condition of the test, and what happened there.
 *
 * @param label such as "temperature 80 C, voltage 5 V"
 * @param firstFailure the earliest failure, or the end of its interval; NaN if none
 * @param lastTime the longest that any unit was watched
 */
public record TestLevel(
    String label,
    Condition condition,
    long units,
    long failures,
    double firstFailure,
    double lastTime) {}
