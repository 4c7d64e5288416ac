package org.twinpath.solver.internal.tree;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.twinpath.cut.Cut;
import org.twinpath.lp.Row;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Network;
import org.twinpath.scip.Scip;

/**
 * A formulation, for {@link ScipBranchAndCut}. Its stated rows make each whole-numbered solution
 * choose one usable site per cluster, link chosen sites only, and honour required links and the
 * topology. Surviving a failure may be left to the search. Arrays of values are indexed by SCIP
 * variable.
 */
public interface MipModel {

  /** States the variables and rows. May give up half-way once the solve has stopped. */
  void build(Scip scip, ObjectiveScale scale);

  /** The values of sites and links. */
  FractionalPoint point(double[] values);

  /** What a whole-numbered solution builds. It costs no more than the solution's objective. */
  default Network network(double[] values) {
    return point(values).rounded();
  }

  /** Whether a whole-numbered solution's objective pays for all that its network has. */
  default boolean isCharged(double[] values) {
    return true;
  }

  /** A cut in this model's variables. */
  Row row(Cut cut);

  /** The values of all variables for a network, unless it needs a link that the model lacks. */
  Optional<double[]> values(Network network);

  /** Whether no network has been taken out of it, by fixing or by branching. */
  default boolean holdsEveryNetwork() {
    return true;
  }

  /** Whether the stated rows alone make every whole-numbered solution a valid network. */
  default boolean isCompact() {
    return false;
  }

  /**
   * The rows that remove a whole-numbered solution which is no network.
   *
   * @param cuts supplies the cuts against the solution that hold in every formulation
   */
  default List<Row> lazyRows(double[] values, Supplier<List<Cut>> cuts) {
    return cuts.get().stream().map(this::row).toList();
  }
}
