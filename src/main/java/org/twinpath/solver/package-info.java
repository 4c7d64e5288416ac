/**
 * Formulations, the root loop and branch-and-cut. {@link org.twinpath.solver.Solver} is the way in.
 */
@NullMarked
package org.twinpath.solver;

import org.jspecify.annotations.NullMarked;
