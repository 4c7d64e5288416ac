/** Constructions and local searches. */
@NullMarked
package org.twinpath.heuristic;

import org.jspecify.annotations.NullMarked;
