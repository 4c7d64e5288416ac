/** A dual simplex for the linear programs of the default algorithm. Knows nothing of networks. */
@NullMarked
package org.twinpath.lp;

import org.jspecify.annotations.NullMarked;
