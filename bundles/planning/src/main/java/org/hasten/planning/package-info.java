/** The simulation and planning services. */
@NullMarked
package org.hasten.planning;

import org.jspecify.annotations.NullMarked;
