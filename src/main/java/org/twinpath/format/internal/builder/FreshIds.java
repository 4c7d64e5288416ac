package org.twinpath.format.internal.builder;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.twinpath.model.Site;

/** Numbers the sites that the reader adds, with ids that no site and no cluster has. */
public final class FreshIds {
  /** How the id of a point on a street begins. */
  public static final String JUNCTION = "junction-";

  /** How the id of the point halfway along a second link between two sites begins. */
  static final String VIA = "via-";

  private final String start;
  private final Set<String> taken = new HashSet<>();
  private int made;

  public FreshIds(String start, List<Site> sites) {
    this.start = start;
    for (Site site : sites) {
      taken.add(site.id());
      taken.add(site.cluster());
    }
  }

  /** Takes an id that a file suggests, and returns whether it was free. */
  public boolean take(String id) {
    return taken.add(id);
  }

  public String next() {
    String id;
    do {
      id = start + ++made;
    } while (!take(id));
    return id;
  }
}
