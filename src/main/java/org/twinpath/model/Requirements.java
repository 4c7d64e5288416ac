package org.twinpath.model;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/**
 * Sites and links, by index, that a network must or must not use. A required link requires its
 * ends. Requirements may contradict each other; the instance then has no network.
 */
public record Requirements(
    Set<Integer> requiredSites,
    Set<Integer> forbiddenSites,
    Set<Link> requiredLinks,
    Set<Link> forbiddenLinks) {

  public static final Requirements NONE = new Requirements(Set.of(), Set.of(), Set.of(), Set.of());

  public Requirements {
    requiredSites = sorted(requiredSites);
    forbiddenSites = sorted(forbiddenSites);
    requiredLinks = sorted(requiredLinks);
    forbiddenLinks = sorted(forbiddenLinks);
  }

  public boolean isEmpty() {
    return equals(NONE);
  }

  /** Sorted, because the order of iteration must be the same in every run for a seed to hold. */
  private static <T extends Comparable<T>> Set<T> sorted(Set<T> items) {
    return Collections.unmodifiableSet(new TreeSet<>(items));
  }
}
