/** Checks and views of Markov chains. They need only draws, so they serve a bare draws file too. */
@NullMarked
package org.hasten.diagnostics.convergence;

import org.jspecify.annotations.NullMarked;
