package org.twinpath.heuristic;

/**
 * A state of a search, frozen. Its shape survives any one failure, but it may use links that do not
 * exist or lack required ones.
 */
final class Layout {
  private final int[] sites;
  private final int[] ends;
  private final long cost;
  private final int faults;
  private final long typicalLink;

  /**
   * Prices a layout, and keeps the arrays.
   *
   * @param sites the site of each cluster
   * @param ends the two clusters of each link, one link after the other
   */
  Layout(SearchSpace space, int[] sites, int[] ends) {
    this.sites = sites;
    this.ends = ends;
    long openings = 0;
    int requiredEnds = 0;
    for (int cluster = 0; cluster < sites.length; cluster++) {
      openings += space.opening(sites[cluster]);
      requiredEnds += space.required(cluster).length;
    }
    long links = 0;
    long plainLinks = 0;
    int plainCount = 0;
    int faultCount = requiredEnds / 2;
    for (int link = 0; link < linkCount(); link++) {
      long price = space.link(sites[from(link)], sites[to(link)]);
      links += price;
      if (price < 0) {
        faultCount--;
      } else if (space.isMissing(price)) {
        faultCount++;
      } else {
        plainLinks += price;
        plainCount++;
      }
    }
    cost = openings + links;
    faults = faultCount;
    typicalLink = plainLinks > 0 ? plainLinks / plainCount : space.dearest() / sites.length;
  }

  int clusterCount() {
    return sites.length;
  }

  int site(int cluster) {
    return sites[cluster];
  }

  int linkCount() {
    return ends.length / 2;
  }

  int from(int link) {
    return ends[2 * link];
  }

  int to(int link) {
    return ends[2 * link + 1];
  }

  /** The cost with penalties and rewards. */
  long cost() {
    return cost;
  }

  /** The mean cost of the links that are neither missing nor required. */
  long typicalLink() {
    return typicalLink;
  }

  boolean isValid() {
    return faults == 0;
  }

  boolean isRing() {
    return linkCount() == sites.length;
  }

  /** Fewer faults count first, then cost. */
  boolean isBetterThan(Layout other) {
    return faults != other.faults ? faults < other.faults : cost < other.cost;
  }

  /** The better of the two; this one if they tie. */
  Layout or(Layout other) {
    return other.isBetterThan(this) ? other : this;
  }

  /** The same layout at the present penalty. */
  Layout repriced(SearchSpace space) {
    return isValid() ? this : new Layout(space, sites, ends);
  }

  /** The same links between other sites, or the same sites as another space numbers them. */
  Layout withSites(SearchSpace space, int[] newSites) {
    return new Layout(space, newSites, ends);
  }
}
