/** Turns a document into one HTML file. It draws whatever charts it is given, and knows none. */
@NullMarked
package org.hasten.report;

import org.jspecify.annotations.NullMarked;
