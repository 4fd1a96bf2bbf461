/** Fitting many simulated tests, and summing up how the fits did. */
@NullMarked
package org.hasten.planning.replicates;

import org.jspecify.annotations.NullMarked;
