/**
 * Starts Hasten in an embedded OSGi framework: {@link org.hasten.launcher.Main} for the command
 * line and {@link org.hasten.launcher.Hasten} for a Java program. It knows no statistics.
 */
@NullMarked
package org.hasten.launcher;

import org.jspecify.annotations.NullMarked;
