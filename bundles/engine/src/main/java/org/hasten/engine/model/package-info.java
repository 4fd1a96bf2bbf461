/** A study checked and bound to plug-ins, before anything is fitted. */
@NullMarked
package org.hasten.engine.model;

import org.jspecify.annotations.NullMarked;
