/** Maximum likelihood, its intervals, and the reasons why there may be no maximum. */
@NullMarked
package org.hasten.engine.mle;

import org.jspecify.annotations.NullMarked;
