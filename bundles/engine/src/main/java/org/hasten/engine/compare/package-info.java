/** Comparison of models and of priors. It uses the analysis service as any client would. */
@NullMarked
package org.hasten.engine.compare;

import org.jspecify.annotations.NullMarked;
