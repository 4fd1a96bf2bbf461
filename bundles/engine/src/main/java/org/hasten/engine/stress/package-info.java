/** Stresses and profiles, in the units that expressions see. */
@NullMarked
package org.hasten.engine.stress;

import org.jspecify.annotations.NullMarked;
