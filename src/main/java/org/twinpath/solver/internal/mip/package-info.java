/** Heuristics that have SCIP solve small programs: local branching and the feasibility pump. */
@NullMarked
package org.twinpath.solver.internal.mip;

import org.jspecify.annotations.NullMarked;
