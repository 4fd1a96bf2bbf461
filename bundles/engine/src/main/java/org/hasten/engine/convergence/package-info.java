/** R-hat, effective sample sizes and Monte Carlo errors of Markov chains. */
@NullMarked
package org.hasten.engine.convergence;

import org.jspecify.annotations.NullMarked;
