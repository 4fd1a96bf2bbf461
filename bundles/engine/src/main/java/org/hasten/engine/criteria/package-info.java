/** The figures by which Bayesian models are compared: DIC, WAIC, LOO and the evidence. */
@NullMarked
package org.hasten.engine.criteria;

import org.jspecify.annotations.NullMarked;
