package org.twinpath.cut;

import java.util.BitSet;
import java.util.List;
import org.twinpath.model.Problem;

/** The sets of clusters of one inequality of the {@link CombSeparator}. */
record Comb(BitSet handle, List<BitSet> teeth) {
  Cut cut(Problem problem) {
    Cut.Builder cut = OddHandles.evenSum(problem, handle);
    teeth.forEach(tooth -> cut.leaving(problem.sitesOf(tooth), 1));
    return cut.atLeast(3 * teeth.size() + 1);
  }
}
