/** Times Hasten and its peers in turn. */
@NullMarked
package org.hasten.benchmarks;

import org.jspecify.annotations.NullMarked;
