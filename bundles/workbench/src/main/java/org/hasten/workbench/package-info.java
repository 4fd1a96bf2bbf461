/** The {@code serve} command: a page on the loopback interface, and the JSON API that it uses. */
@NullMarked
package org.hasten.workbench;

import org.jspecify.annotations.NullMarked;
