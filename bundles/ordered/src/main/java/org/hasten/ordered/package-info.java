/** Van Dorp and Mazzuchi's model of environments that are known only by their order of severity. */
@NullMarked
package org.hasten.ordered;

import org.jspecify.annotations.NullMarked;
