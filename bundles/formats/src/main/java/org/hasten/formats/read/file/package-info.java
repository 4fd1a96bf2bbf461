/** Finding files, decoding them, and keeping them within limits. */
@NullMarked
package org.hasten.formats.read.file;

import org.jspecify.annotations.NullMarked;
