/** Independence sampling from a mixture of Student-t laws that is fitted to the posterior. */
@NullMarked
package org.hasten.samplers.mixture;

import org.jspecify.annotations.NullMarked;
