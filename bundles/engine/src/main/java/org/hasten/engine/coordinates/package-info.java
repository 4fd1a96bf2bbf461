/** Coordinates in which a likelihood or a posterior is nearly normal. */
@NullMarked
package org.hasten.engine.coordinates;

import org.jspecify.annotations.NullMarked;
