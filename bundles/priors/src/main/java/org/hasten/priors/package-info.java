/** The built-in priors of one parameter. Arguments come in the order that Stan uses. */
@NullMarked
package org.hasten.priors;

import org.jspecify.annotations.NullMarked;
