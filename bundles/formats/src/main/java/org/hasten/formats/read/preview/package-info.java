/** Guesses what a table means before there is a study of it, and drafts that study. */
@NullMarked
package org.hasten.formats.read.preview;

import org.jspecify.annotations.NullMarked;
