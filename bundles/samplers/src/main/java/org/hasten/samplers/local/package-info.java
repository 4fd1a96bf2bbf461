/** Kernels that move from the current point, and the warm-up that they share. */
@NullMarked
package org.hasten.samplers.local;

import org.jspecify.annotations.NullMarked;
