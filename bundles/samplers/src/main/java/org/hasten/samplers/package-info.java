/** The built-in samplers, as services. Their kernels are in the packages below. */
@NullMarked
package org.hasten.samplers;

import org.jspecify.annotations.NullMarked;
