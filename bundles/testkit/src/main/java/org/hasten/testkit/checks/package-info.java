/**
 * The numerical checks, in plain Java, that the suites and {@code hasten plugins --check} share.
 */
@NullMarked
package org.hasten.testkit.checks;

import org.jspecify.annotations.NullMarked;
