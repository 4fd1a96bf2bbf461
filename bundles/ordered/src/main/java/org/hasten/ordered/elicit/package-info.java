/** Turns an engineer's judgements into priors. */
@NullMarked
package org.hasten.ordered.elicit;

import org.jspecify.annotations.NullMarked;
