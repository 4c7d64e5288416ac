/**
 * Solves best effort with several sites in a cluster in two stages: first the least exposure, and
 * then the least cost.
 */
@NullMarked
package org.twinpath.solver.internal.choice;

import org.jspecify.annotations.NullMarked;
