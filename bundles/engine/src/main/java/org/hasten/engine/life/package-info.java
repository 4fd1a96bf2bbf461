/** The life of one unit under one condition, at one point. */
@NullMarked
package org.hasten.engine.life;

import org.jspecify.annotations.NullMarked;
