package org.twinpath.model.duty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.twinpath.model.Adjacency;
import org.twinpath.model.Link;

/**
 * The duties that touch some links, in those links' numbers. Duty e is the loss of link e, and the
 * listed duties follow. A lost site takes its links with it. No array may be changed.
 */
public final class DutyIndex {
  private static final int[] NONE = {};

  private final DutyList list;
  private final Adjacency graph;
  private final List<Duty> listed = new ArrayList<>();
  private final int[][] dutiesAt;
  private final int[][] edgesOf;
  private final int[][] lostSites;
  private final Groups[] groups;

  public DutyIndex(DutyList list, Adjacency graph) {
    this.list = list;
    this.graph = graph;
    int edges = graph.linkCount();
    int[] number = new int[list.all().size()];
    int[] sizes = new int[edges + number.length];
    int[] lastEdge = new int[sizes.length];
    int[][] ofSite = new int[graph.siteCount()][];
    Arrays.setAll(ofSite, site -> graph.linksAt(site).length == 0 ? NONE : list.at(site));
    dutiesAt = new int[edges][];
    for (int edge = 0; edge < edges; edge++) {
      int[][] sources = {list.at(link(edge)), ofSite[graph.from(edge)], ofSite[graph.to(edge)]};
      int[] found = new int[1 + sources[0].length + sources[1].length + sources[2].length];
      int count = 0;
      found[count++] = edge;
      sizes[edge]++;
      for (int[] source : sources) {
        for (int at : source) {
          if (number[at] == 0) {
            number[at] = edges + listed.size();
            listed.add(list.all().get(at));
          }
          if (lastEdge[number[at]] != edge + 1) {
            lastEdge[number[at]] = edge + 1;
            sizes[number[at]]++;
            found[count++] = number[at];
          }
        }
      }
      dutiesAt[edge] = Arrays.copyOf(found, count);
    }
    edgesOf = new int[edges + listed.size()][];
    Arrays.setAll(edgesOf, duty -> new int[sizes[duty]]);
    for (int edge = 0; edge < edges; edge++) {
      for (int duty : dutiesAt[edge]) {
        edgesOf[duty][--sizes[duty]] = edge;
      }
    }
    groups = new Groups[edgesOf.length];
    lostSites = new int[edgesOf.length][];
    for (int duty = 0; duty < groups.length; duty++) {
      List<Integer> lost = duty < edges ? List.of() : duty(duty).hazard().failure().sites();
      lostSites[duty] = lost.isEmpty() ? NONE : lost.stream().mapToInt(Integer::intValue).toArray();
      groups[duty] =
          duty >= edges
              ? duty(duty).groups()
              : list.isSpared(link(duty)) ? Groups.NONE : list.everyone();
    }
  }

  public Adjacency graph() {
    return graph;
  }

  public DutyList list() {
    return list;
  }

  public Link link(int edge) {
    return new Link(graph.from(edge), graph.to(edge));
  }

  public int count() {
    return edgesOf.length;
  }

  public Duty duty(int duty) {
    return duty < graph.linkCount()
        ? new Duty(Hazard.ofLink(link(duty)), groups[duty], List.of())
        : listed.get(duty - graph.linkCount());
  }

  /** The duties in which a link is lost, beginning with its own. */
  public int[] dutiesAt(int edge) {
    return dutiesAt[edge];
  }

  public int[] edgesOf(int duty) {
    return edgesOf[duty];
  }

  /** The sites that are lost, in rising order. */
  public int[] lostSites(int duty) {
    return lostSites[duty];
  }

  public Groups groups(int duty) {
    return groups[duty];
  }

  public List<Integer> waivers(int duty) {
    return duty < graph.linkCount() ? List.of() : duty(duty).waivers();
  }

  public boolean isLost(int duty, int site) {
    return Arrays.binarySearch(lostSites[duty], site) >= 0;
  }

  /**
   * Whether a duty asks that a site stays joined to another, or to the core of the {@link Groups}.
   */
  public boolean joins(int duty, int site, int other) {
    return groups[duty].around(site).get(other) && !isLost(duty, site) && !isLost(duty, other);
  }
}
