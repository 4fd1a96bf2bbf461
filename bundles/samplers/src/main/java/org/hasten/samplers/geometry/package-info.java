/** Whitened coordinates, and the little linear algebra that they need. */
@NullMarked
package org.hasten.samplers.geometry;

import org.jspecify.annotations.NullMarked;
