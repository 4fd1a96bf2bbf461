/** From the bytes of a text file or a workbook to a header, rows and numbers. */
@NullMarked
package org.hasten.formats.read.table;

import org.jspecify.annotations.NullMarked;
