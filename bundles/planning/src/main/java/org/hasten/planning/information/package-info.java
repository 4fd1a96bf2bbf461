/** The expected information of a design, and the precision that follows from it. */
@NullMarked
package org.hasten.planning.information;

import org.jspecify.annotations.NullMarked;
