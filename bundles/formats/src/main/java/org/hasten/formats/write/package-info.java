/** The service that writes results: as documents, terminal text, JSON and CSV. */
@NullMarked
package org.hasten.formats.write;

import org.jspecify.annotations.NullMarked;
