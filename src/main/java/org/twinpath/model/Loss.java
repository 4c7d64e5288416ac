package org.twinpath.model;

import java.util.List;
import java.util.stream.IntStream;

/** The working sites that a failure cuts off from a network, as {@link Losses} defines it. */
public final class Loss {
  private final NetworkParts parts;
  private final List<NetworkParts.Range> ranges;

  Loss(NetworkParts parts, List<NetworkParts.Range> ranges) {
    this.parts = parts;
    this.ranges = ranges;
  }

  /** How many of the sites have this {@link Problem#need}. They are counted without a list. */
  public int count(Need need) {
    return parts.count(ranges, need);
  }

  /** The sites that have this need, in rising order. */
  public IntStream sites(Need need) {
    return parts.sites(ranges, need);
  }

  /** Two losses with equal keys hold the same sites in need. */
  Object keyOfSitesInNeed() {
    return List.of(parts, parts.bordersInNeed(ranges));
  }
}
