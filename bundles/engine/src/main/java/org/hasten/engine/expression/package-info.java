/** The arithmetic that studies are written in. */
@NullMarked
package org.hasten.engine.expression;

import org.jspecify.annotations.NullMarked;
