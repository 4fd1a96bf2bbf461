/** Optimisation, quadrature and linear algebra, with no knowledge of reliability. */
@NullMarked
package org.hasten.engine.numerics;

import org.jspecify.annotations.NullMarked;
