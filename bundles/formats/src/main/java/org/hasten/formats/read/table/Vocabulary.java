package org.hasten.formats.read.table;

import java.util.function.Predicate;

/**
 * The headings by which a header is told from the title lines above it.
 *
 * @param essential those of which a header must have one
 * @param known all that the reader has a use for
 */
public record Vocabulary(Predicate<Heading> essential, Predicate<Heading> known) {}
