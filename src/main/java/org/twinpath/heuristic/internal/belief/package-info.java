/** Belief propagation, the heuristic for costs that ignore the map. */
@NullMarked
package org.twinpath.heuristic.internal.belief;

import org.jspecify.annotations.NullMarked;
