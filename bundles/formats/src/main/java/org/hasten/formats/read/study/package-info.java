/** Turns the tables of a study file into a study. */
@NullMarked
package org.hasten.formats.read.study;

import org.jspecify.annotations.NullMarked;
