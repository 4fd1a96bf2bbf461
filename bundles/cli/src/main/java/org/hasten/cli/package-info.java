/** The commands. They read a line, call the platform's services, and hand over the result. */
@NullMarked
package org.hasten.cli;

import org.jspecify.annotations.NullMarked;
