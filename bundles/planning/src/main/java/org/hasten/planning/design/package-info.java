/** A test that is yet to be run: its design, the true values, and the data that it might give. */
@NullMarked
package org.hasten.planning.design;

import org.jspecify.annotations.NullMarked;
