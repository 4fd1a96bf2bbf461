/** The built-in life distributions, each as the law of z = ln(time / scale). */
@NullMarked
package org.hasten.distributions;

import org.jspecify.annotations.NullMarked;
