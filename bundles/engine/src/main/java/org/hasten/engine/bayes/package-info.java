/** The posterior, and chains run on it until they converge. */
@NullMarked
package org.hasten.engine.bayes;

import org.jspecify.annotations.NullMarked;
