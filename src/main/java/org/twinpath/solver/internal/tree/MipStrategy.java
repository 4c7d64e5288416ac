package org.twinpath.solver.internal.tree;

import java.util.List;
import org.twinpath.lp.Row;
import org.twinpath.model.Network;
import org.twinpath.scip.Scip;

/** What makes a {@link ScipBranchAndCut} fast or slow, but never right or wrong. */
public interface MipStrategy {

  /** Sets SCIP's parameters, before the model is built. */
  void configure(Scip scip);

  /** The cuts to add for the LP solution at the current node, which {@code scip} describes. */
  List<Row> separate(Scip scip, double[] values);

  /** The chance to run heuristics, before and after each node. The search passes on their finds. */
  void improve(Scip scip);

  /** SCIP itself found a new best network. */
  default void found(Network network) {}
}
