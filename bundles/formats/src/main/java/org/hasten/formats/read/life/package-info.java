/** Gives a table's columns and cells their meaning as life data. */
@NullMarked
package org.hasten.formats.read.life;

import org.jspecify.annotations.NullMarked;
