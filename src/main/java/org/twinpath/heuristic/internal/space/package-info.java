/**
 * The problem and its solutions as the local searches see them: whole weights, states and neighbour
 * lists.
 */
@NullMarked
package org.twinpath.heuristic.internal.space;

import org.jspecify.annotations.NullMarked;
