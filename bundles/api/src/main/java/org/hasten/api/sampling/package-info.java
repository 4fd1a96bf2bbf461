/** Samplers as plug-ins, and the posterior as a sampler sees it. */
@Export
@Version("1.0.0")
@NullMarked
package org.hasten.api.sampling;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
