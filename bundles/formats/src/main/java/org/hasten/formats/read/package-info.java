/** The services that read studies, tables and draws. */
@NullMarked
package org.hasten.formats.read;

import org.jspecify.annotations.NullMarked;
