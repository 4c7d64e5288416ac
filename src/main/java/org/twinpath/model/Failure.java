package org.twinpath.model;

import java.util.List;

/**
 * Sites and links that are lost together, by index and in rising order. The links of a lost site
 * are lost with it, and a lost site is promised nothing.
 *
 * <p>{@link Failures} says which failures a problem must survive, and {@link Losses} what one of
 * them cuts off from a network.
 */
public record Failure(List<Integer> sites, List<Link> links) {

  public Failure {
    sites = rising(sites);
    links = rising(links);
  }

  public static Failure ofSite(int site) {
    return new Failure(List.of(site), List.of());
  }

  public static Failure ofLink(Link link) {
    return new Failure(List.of(), List.of(link));
  }

  /** Whether exactly one site or one link is lost. */
  public boolean isSingle() {
    return sites.size() + links.size() == 1;
  }

  private static <T extends Comparable<T>> List<T> rising(List<T> items) {
    return items.size() < 2 ? List.copyOf(items) : items.stream().distinct().sorted().toList();
  }
}
