/**
 * The formulation for problems in which every cluster is protected, with its LP, rounds of cuts,
 * bound, pricing, fixing and branching.
 */
@NullMarked
package org.twinpath.solver.internal.cluster;

import org.jspecify.annotations.NullMarked;
