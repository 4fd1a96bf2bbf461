/** The build step that turns the list of features into an installation. Not shipped. */
@NullMarked
package org.hasten.features;

import org.jspecify.annotations.NullMarked;
