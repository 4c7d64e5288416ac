package org.twinpath.scip;

import java.util.List;
import java.util.Optional;
import org.twinpath.lp.Row;

/**
 * The Java side of a SCIP solve. Arrays of values are indexed by variable. Whatever a hook throws
 * ends the solve and comes out of {@link Scip#solve}.
 */
public interface SearchHooks {

  /**
   * Whether there are constraints beyond the stated rows. If not, the next three are not called.
   */
  boolean hasLazyConstraints();

  /** Whether a whole-numbered candidate satisfies the lazy constraints. */
  boolean accepts(double[] values);

  /** Rows that cut off a whole-numbered LP solution; none only if it is accepted. */
  List<Row> enforce(double[] values);

  /** Rows that cut off the LP solution at the current node, if any are worth adding. */
  List<Row> separate(double[] values);

  /** A better solution for SCIP, if there is one. Asked before and after each node. */
  Optional<double[]> propose();

  /** SCIP has a new best solution. */
  void improved(double[] values);

  /** An LP or a node was solved, so the bound may have risen. */
  void advanced();
}
