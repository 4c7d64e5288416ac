package org.twinpath.solver.internal.tree;

import java.util.List;
import java.util.Optional;
import org.twinpath.cut.Cut;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;

/**
 * The LP of one node in one formulation. The {@link NodeProcessor} decides what happens to the
 * node, and this does the mathematics with thresholds of its own. One thread uses it.
 */
public interface NodeRelaxation {
  /** How much of the problem reduced-cost fixing has left to a node. */
  enum Size {
    /** SCIP solves the node sooner than our tree would. */
    SMALL,
    /** The node is better branched on. */
    LARGE,
    /** The node is large, and SCIP may need more than a second to react to a stop in it. */
    BULKY,
    /** The node's links are too many to list, so SCIP cannot be given a model of it. */
    UNLISTED
  }

  /**
   * Cuts, prices and fixes until the bound stops rising. Returns whether the node is shown to hold
   * no network that is cheaper than the incumbent.
   */
  boolean bound();

  /** Does further work that pays only at the root, after its first {@link #bound}. */
  default void reduceRoot() {}

  Size size();

  /** The size of the LP in words, for the log. */
  String describe();

  /** The branching decisions that lead from the root to this node. */
  List<Cut> decisions();

  /** Every link that a cheaper network in this node may use. The node must not be unlisted. */
  List<Link> links();

  /** The solution of the LP, which is empty if the LP could not be solved. */
  Optional<FractionalPoint> solution();

  /** Two children that part the LP's solution, or none if it has nothing fractional. */
  List<OpenNode> branch();

  /** The child that has one more decision than this node, and the same place in the proof. */
  OpenNode child(Cut decision);

  /**
   * Adds those of these cuts, and of the formulation's own lazy rows, that the {@link #solution}
   * violates and the LP lacks. Returns whether there were any.
   */
  boolean enforce(List<Cut> cuts);

  /** The node as a model for SCIP. The node must not be unlisted. */
  NodeModel model();

  /** Turns to a more exact LP method for the next {@link #bound}. Returns false if none is left. */
  default boolean sharpen() {
    return false;
  }

  /** The children of a node that nothing else divides, or none if it holds no cheaper network. */
  default List<OpenNode> branchLast(LastBranching last, Optional<FractionalPoint> solution) {
    return last.onLink(solution).stream().map(this::child).toList();
  }
}
