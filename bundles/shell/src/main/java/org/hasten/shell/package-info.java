/** The Gogo front end: {@code hasten:fit} and the rest, in {@code hasten shell} or in Karaf. */
@NullMarked
package org.hasten.shell;

import org.jspecify.annotations.NullMarked;
