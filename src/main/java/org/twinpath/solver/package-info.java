/**
 * Options, formulations, the root and the tree. {@link org.twinpath.solver.Solver} is the way in.
 */
@NullMarked
package org.twinpath.solver;

import org.jspecify.annotations.NullMarked;
