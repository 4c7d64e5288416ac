package org.twinpath.solver.internal.arc;

import java.util.BitSet;
import java.util.List;
import org.twinpath.lp.Row;

/**
 * A row on {@link ArcColumns}, and what it would have on the arcs that these lack.
 *
 * @param terms empty unless links are being priced
 */
record Inequality(Row row, List<ArcTerm> terms) {
  /**
   * A coefficient on every arc from one set of sites to another. The sets are not to be changed.
   */
  record ArcTerm(BitSet tails, BitSet heads, double coefficient) {}

  double onArc(int tail, int head) {
    double sum = 0;
    for (ArcTerm term : terms) {
      sum += term.tails.get(tail) && term.heads.get(head) ? term.coefficient : 0;
    }
    return sum;
  }

  /** The same for a row in any order of its entries. A collision only holds back a cut. */
  long fingerprint() {
    long sum = Double.hashCode(row.lower());
    for (int at = 0; at < row.columns().length; at++) {
      long mixed =
          (row.columns()[at] + ((long) Double.hashCode(row.values()[at]) << 32))
              * 0x9E3779B97F4A7C15L;
      sum += (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
    }
    return sum;
  }
}
