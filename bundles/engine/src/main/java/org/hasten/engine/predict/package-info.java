/** Predictions, worked out in the same way for either method. */
@NullMarked
package org.hasten.engine.predict;

import org.jspecify.annotations.NullMarked;
