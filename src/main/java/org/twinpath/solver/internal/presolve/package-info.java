/**
 * Makes a problem smaller before the search: it takes out common costs, dead ends and chains, and
 * splits the rest at its blocks.
 */
@NullMarked
package org.twinpath.solver.internal.presolve;

import org.jspecify.annotations.NullMarked;
