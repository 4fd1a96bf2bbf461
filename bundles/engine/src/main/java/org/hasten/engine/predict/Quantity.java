package org.hasten.engine.predict;

import java.util.function.ToDoubleFunction;

/**
 * A function of the parameters. It may be called on several threads at once.
 *
 * @param name for messages
 * @param real gives it on its scale, which keeps the digits of a reliability near 1
 */
public record Quantity(String name, Scale scale, ToDoubleFunction<double[]> real) {}
