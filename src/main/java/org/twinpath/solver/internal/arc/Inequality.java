package org.twinpath.solver.internal.arc;

import java.util.List;
import org.twinpath.cut.LinkTerm;
import org.twinpath.lp.Row;

/**
 * A row on {@link ArcColumns}, and what it would have on the arcs that these lack.
 *
 * @param terms empty unless links are being priced
 */
record Inequality(Row row, List<ArcTerm> terms) {
  /**
   * Coefficients on all links of a term, whose own coefficient is 1.
   *
   * @param skew for a term on the links that leave a set: what an arc that leaves it has beyond
   *     {@code onArc}, and one that enters it less
   */
  record ArcTerm(LinkTerm links, double onArc, double skew, double onCore) {}

  /** The sum of the coefficients of one sign: the most, or the least, that the left side can be. */
  double sumOfSign(int sign) {
    double sum = 0;
    for (double value : row.values()) {
      sum += sign * value > 0 ? value : 0;
    }
    return sum;
  }

  /** The same for a row in any order of its entries. A collision only holds back a cut. */
  long fingerprint() {
    long sum = Double.hashCode(row.lower()) + 31L * Double.hashCode(row.upper());
    for (int at = 0; at < row.columns().length; at++) {
      long mixed =
          (row.columns()[at] + ((long) Double.hashCode(row.values()[at]) << 32))
              * 0x9E3779B97F4A7C15L;
      sum += (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
    }
    return sum;
  }
}
