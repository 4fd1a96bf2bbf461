/** ln life as a sum of terms in the stresses. */
@NullMarked
package org.hasten.engine.relation;

import org.jspecify.annotations.NullMarked;
