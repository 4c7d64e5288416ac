/**
 * The one search tree: its driver, its node processor, the enforcement of whole-numbered points,
 * and the handover to SCIP. A formulation joins it through {@link
 * org.twinpath.solver.internal.tree.TreeFormulation}.
 */
@NullMarked
package org.twinpath.solver.internal.tree;

import org.jspecify.annotations.NullMarked;
