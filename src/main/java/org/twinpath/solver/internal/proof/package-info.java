/** Records the search tree with its multipliers, and writes it as a certificate. */
@NullMarked
package org.twinpath.solver.internal.proof;

import org.jspecify.annotations.NullMarked;
