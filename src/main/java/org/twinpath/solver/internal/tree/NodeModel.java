package org.twinpath.solver.internal.tree;

import java.util.List;
import org.twinpath.lp.Row;

/** One node of our tree as a model for SCIP, on the variables that fixing has left to it. */
public interface NodeModel extends MipModel {
  /** One round of the plan's separators: the rows that {@code values} violates by {@code least}. */
  List<Row> separate(double[] values, double least);

  @Override
  default boolean holdsEveryNetwork() {
    return false;
  }
}
