/** Finds plug-ins by name, and blames them by name when they fail. */
@NullMarked
package org.hasten.engine.plugin;

import org.jspecify.annotations.NullMarked;
