package org.twinpath.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;
import org.twinpath.model.Shortlist;

/**
 * Extends a side of a cut by the unused sites that {@link Support follow} its sites, or the next LP
 * would slip past the cut through them. A site of an unused cluster follows the nearest used site.
 */
final class Followers {
  private final Problem problem;
  private final Support support;

  /** By used site. */
  private final List<List<Integer>> followers = new ArrayList<>();

  Followers(FractionalPoint point) {
    problem = point.problem();
    support = new Support(point);
    for (int site = 0; site < problem.siteCount() && hasAny(); site++) {
      followers.add(new ArrayList<>(0));
    }
    for (int site = 0; site < followers.size(); site++) {
      if (problem.isUsable(site) && !support.isUsed(site)) {
        for (int leader : leaders(site)) {
          followers.get(leader).add(site);
        }
      }
    }
  }

  private boolean hasAny() {
    return support.size() < problem.siteCount();
  }

  /** The site that an unused one follows, if there is any. */
  private int[] leaders(int site) {
    if (support.vertex(site) >= 0) {
      return new int[] {support.site(support.vertex(site))};
    }
    Shortlist nearest = new Shortlist(1);
    problem.forEachLink(
        site,
        (other, cost) -> {
          if (support.isUsed(other)) {
            nearest.visit(other, cost);
          }
        });
    return nearest.drain();
  }

  /** The unused sites of the side's {@code own} cluster all join, which keeps the right side up. */
  int[] around(int[] side, int own) {
    if (!hasAny()) {
      return side;
    }
    IntStream.Builder all = IntStream.builder();
    for (int site : side) {
      all.add(site);
      followers.get(site).forEach(all::add);
    }
    Arrays.stream(problem.sitesOf(own)).filter(site -> !support.isUsed(site)).forEach(all);
    return all.build().sorted().distinct().toArray();
  }
}
