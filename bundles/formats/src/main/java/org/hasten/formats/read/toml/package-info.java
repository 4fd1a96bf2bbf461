/** From the text of a settings file to a tree of settings. */
@NullMarked
package org.hasten.formats.read.toml;

import org.jspecify.annotations.NullMarked;
