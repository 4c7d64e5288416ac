package org.twinpath.cut;

import org.twinpath.model.FractionalPoint;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Problem;

/** How unlike two sites of one cluster are. */
public final class SiteDistance {
  private SiteDistance() {}

  /**
   * The cost between the two. Where the instance has none, it is how much more the links of {@code
   * used} would cost, on average, from {@code site}; that may be infinite.
   */
  public static double of(FractionalPoint point, int site, int used) {
    Problem problem = point.problem();
    double given = problem.instance().costs().cost(site, used);
    if (given != LinkCosts.NO_LINK || point.linkCountAt(used) == 0) {
      return given;
    }
    double sum = 0;
    for (int i = 0; i < point.linkCountAt(used); i++) {
      int link = point.linkAt(used, i);
      int far = point.other(link, used);
      sum += point.linkValue(link) * (problem.cost(site, far) - problem.cost(used, far));
    }
    return sum / point.degree(used);
  }
}
