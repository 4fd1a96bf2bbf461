/** Reads posterior draws as Hasten, R and CmdStan write them. */
@NullMarked
package org.hasten.formats.read.draws;

import org.jspecify.annotations.NullMarked;
