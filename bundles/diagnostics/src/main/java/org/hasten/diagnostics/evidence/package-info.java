/** Estimators of the evidence that the literature uses, for comparison with it. */
@NullMarked
package org.hasten.diagnostics.evidence;

import org.jspecify.annotations.NullMarked;
