/** The algorithms behind {@link org.twinpath.solver.Solver}. */
@NullMarked
package org.twinpath.solver.internal;

import org.jspecify.annotations.NullMarked;
