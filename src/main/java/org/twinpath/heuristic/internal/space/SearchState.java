package org.twinpath.heuristic.internal.space;

/**
 * An immutable solution of a {@link SearchSpace}: a site for each cluster, and links between
 * clusters. As a graph it survives any one failure, but it may have <em>faults</em>: links that the
 * instance lacks, or required links left out. A state without faults is valid.
 */
public final class SearchState {
  private final int[] sites;
  private final int[] ends;
  private final long cost;
  private final int faults;
  private final long typicalLink;

  /**
   * Weights a state, and keeps the arrays.
   *
   * @param sites the site of each cluster
   * @param ends the two clusters of each link, one link after the other
   */
  public SearchState(SearchSpace space, int[] sites, int[] ends) {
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
      long weight = space.link(sites[from(link)], sites[to(link)]);
      links += weight;
      if (weight < 0) {
        faultCount--;
      } else if (space.isMissing(weight)) {
        faultCount++;
      } else {
        plainLinks += weight;
        plainCount++;
      }
    }
    cost = openings + links;
    faults = faultCount;
    typicalLink = plainLinks > 0 ? plainLinks / plainCount : space.costliest() / sites.length;
  }

  public int clusterCount() {
    return sites.length;
  }

  public int site(int cluster) {
    return sites[cluster];
  }

  public int linkCount() {
    return ends.length / 2;
  }

  public int from(int link) {
    return ends[2 * link];
  }

  public int to(int link) {
    return ends[2 * link + 1];
  }

  /** The cost with penalties and rewards. */
  public long cost() {
    return cost;
  }

  /** The mean cost of the links that are neither missing nor required. */
  public long typicalLink() {
    return typicalLink;
  }

  public boolean isValid() {
    return faults == 0;
  }

  public boolean isRing() {
    return linkCount() == sites.length;
  }

  /** Fewer faults count first, then cost. */
  public boolean isBetterThan(SearchState other) {
    return faults != other.faults ? faults < other.faults : cost < other.cost;
  }

  /** The better of the two; this one if they tie. */
  public SearchState or(SearchState other) {
    return other.isBetterThan(this) ? other : this;
  }

  /** The same state weighted again, since the penalty for missing links may have risen. */
  public SearchState reweighted(SearchSpace space) {
    return isValid() ? this : new SearchState(space, sites, ends);
  }

  /** The same links between other sites, or the same sites as another space numbers them. */
  public SearchState withSites(SearchSpace space, int[] newSites) {
    return new SearchState(space, newSites, ends);
  }
}
