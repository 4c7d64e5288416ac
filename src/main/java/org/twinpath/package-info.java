/** The entry point of the executable jar. */
@NullMarked
package org.twinpath;

import org.jspecify.annotations.NullMarked;
