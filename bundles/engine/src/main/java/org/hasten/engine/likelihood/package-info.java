/** The log-likelihood and its gradient: compiled once, evaluated often. */
@NullMarked
package org.hasten.engine.likelihood;

import org.jspecify.annotations.NullMarked;
