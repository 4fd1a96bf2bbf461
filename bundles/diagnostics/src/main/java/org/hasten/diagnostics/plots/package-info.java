/** The plots by which a fit is judged. */
@NullMarked
package org.hasten.diagnostics.plots;

import org.jspecify.annotations.NullMarked;
