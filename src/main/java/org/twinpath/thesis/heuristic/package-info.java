/** The heuristics of chapter 5 of Coelho's thesis (2012), each under its own name. */
@NullMarked
package org.twinpath.thesis.heuristic;

import org.jspecify.annotations.NullMarked;
