/** Sequential Monte Carlo. */
@NullMarked
package org.hasten.samplers.smc;

import org.jspecify.annotations.NullMarked;
