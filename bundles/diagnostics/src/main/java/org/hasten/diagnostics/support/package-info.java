/** What the checks of fit, the plots and the estimators of evidence share. */
@NullMarked
package org.hasten.diagnostics.support;

import org.jspecify.annotations.NullMarked;
