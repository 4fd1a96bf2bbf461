/** The analysis service: it takes a study through binding, estimation, prediction and diagnosis. */
@NullMarked
package org.hasten.engine;

import org.jspecify.annotations.NullMarked;
