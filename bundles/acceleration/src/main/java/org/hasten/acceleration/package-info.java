/** The built-in acceleration models: terms of ln life as functions of stress. */
@NullMarked
package org.hasten.acceleration;

import org.jspecify.annotations.NullMarked;
