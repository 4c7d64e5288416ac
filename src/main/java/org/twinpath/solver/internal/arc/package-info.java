/**
 * The formulation on arcs for problems with needs, with its LP, rounds of cuts, bound, pricing,
 * fixing and branching.
 */
@NullMarked
package org.twinpath.solver.internal.arc;

import org.jspecify.annotations.NullMarked;
