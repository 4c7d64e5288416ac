package org.twinpath.format.internal.tsplib;

import static org.twinpath.format.internal.input.Messages.fault;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.twinpath.format.internal.builder.InstanceBuilder;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.model.Site;

/** The sites of a format that refers to them by number, and the sets that it puts them in. */
final class NumberedSites {
  /** Closes a list of sites. */
  static final int END = -1;

  private final List<Site> sites;
  private final Map<Long, Integer> indexOf = new HashMap<>();
  private final Set<String> sets = new HashSet<>();

  NumberedSites(InstanceBuilder builder) {
    sites = builder.sites();
    for (int site = 0; site < sites.size(); site++) {
      indexOf.put(Long.valueOf(sites.get(site).id()), site);
    }
  }

  /** The site whose number stands at {@code index}. */
  int at(NumberRows rows, int index) {
    long number = rows.whole(index, "a site's number");
    Integer site = indexOf.get(number);
    if (site == null) {
      throw fault(
          rows.placeOf(index),
          "there is no site "
              + number
              + ". The file has "
              + Messages.count(sites.size(), "site")
              + (sites.isEmpty() ? "." : ", counted from " + sites.get(0).id() + "."));
    }
    return site;
  }

  /**
   * Adds the set whose number stands at {@code start}, and its sites from there up to {@code end}.
   */
  void addSet(NumberRows rows, int start, int end) {
    String set = String.valueOf(rows.whole(start, "a set's number"));
    if (end <= start + 1) {
      throw fault(rows.placeOf(start), "set " + set + " has no sites.");
    }
    if (!sets.add(set)) {
      throw fault(rows.placeOf(start), "set " + set + " is given twice.");
    }
    for (int index = start + 1; index < end; index++) {
      int site = at(rows, index);
      Site old = sites.set(site, sites.get(site).withCluster(set));
      if (!old.cluster().isEmpty()) {
        throw fault(
            rows.placeOf(index),
            "site %s is in set %s and again in set %s. Sets must not overlap."
                .formatted(old.id(), old.cluster(), set));
      }
    }
  }

  int setCount() {
    return sets.size();
  }
}
