/** The joint prior: the user's lines, and defaults for the rest. */
@NullMarked
package org.hasten.engine.prior;

import org.jspecify.annotations.NullMarked;
