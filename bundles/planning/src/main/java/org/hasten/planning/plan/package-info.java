/** Finding the best plans, and saying what to expect of them. */
@NullMarked
package org.hasten.planning.plan;

import org.jspecify.annotations.NullMarked;
