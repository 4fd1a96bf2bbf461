/** Checks that the model suits the data, and the priors too. */
@NullMarked
package org.hasten.diagnostics.fit;

import org.jspecify.annotations.NullMarked;
