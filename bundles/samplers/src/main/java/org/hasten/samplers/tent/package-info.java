/** Sha and Teng's conditional sampler. */
@NullMarked
package org.hasten.samplers.tent;

import org.jspecify.annotations.NullMarked;
