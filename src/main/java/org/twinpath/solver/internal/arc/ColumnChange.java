package org.twinpath.solver.internal.arc;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.twinpath.lp.Row;
import org.twinpath.lp.SparseSum;
import org.twinpath.model.Adjacency;
import org.twinpath.solver.internal.tree.LinkList;

/**
 * A step from one set of {@link ArcColumns} to the next, over which rows and values are carried.
 */
final class ColumnChange {
  private final ArcColumns before;
  private final ArcColumns after;

  /** By old column: the new one that has the same value in every network of interest, or none. */
  private final int[] successor;

  /** The arcs that are new, and so have their coefficients from the rows' terms. */
  private final int[] added;

  private final SparseSum sum = new SparseSum();

  /** {@code oldLink} gives each new link's former number, or none. */
  private ColumnChange(ArcColumns before, ArcColumns after, int[] oldLink) {
    this.before = before;
    this.after = after;
    successor = new int[before.count()];
    Arrays.fill(successor, ArcColumns.NONE);
    for (int site = 0;
        site < before.demands().problem().protectionOf(before.links().siteCount());
        site++) {
      if (before.ofSite(site) != ArcColumns.NONE) {
        successor[before.ofSite(site)] = after.ofSite(site);
      }
    }
    for (int arc = 0; arc < after.arcCount(); arc++) {
      int old =
          oldLink[arc / 2] == ArcColumns.NONE
              ? ArcColumns.NONE
              : before.ofArc(2 * oldLink[arc / 2] + arc % 2);
      if (old != ArcColumns.NONE) {
        successor[old] = after.ofArc(arc);
      }
    }
    added =
        IntStream.range(0, after.arcCount())
            .filter(arc -> oldLink[arc / 2] == ArcColumns.NONE)
            .toArray();
  }

  /** Keeps the arcs that stay, less the dead ends at optional sites that this leaves. */
  static ColumnChange keeping(ArcColumns columns, IntPredicate stays) {
    Adjacency links = columns.links();
    boolean[] kept = new boolean[links.linkCount()];
    IntPredicate open = arc -> stays.test(arc) && columns.ofArc(arc) != ArcColumns.NONE;
    for (int link = 0; link < kept.length; link++) {
      kept[link] = open.test(2 * link) || open.test(2 * link + 1);
    }
    removeDeadEnds(columns, kept);
    int[] oldLink = IntStream.range(0, kept.length).filter(link -> kept[link]).toArray();
    Adjacency fewer =
        new Adjacency(
            links.siteCount(),
            Arrays.stream(oldLink).map(links::from).toArray(),
            Arrays.stream(oldLink).map(links::to).toArray());
    ArcColumns after =
        new ArcColumns(
            columns.demands(),
            fewer,
            arc -> open.test(2 * oldLink[arc / 2] + arc % 2),
            columns.hasEverySite(),
            true);
    return new ColumnChange(columns, after, oldLink);
  }

  private static void removeDeadEnds(ArcColumns columns, boolean[] kept) {
    Adjacency links = columns.links();
    int[] degree = new int[links.siteCount()];
    Arrays.setAll(
        degree,
        site -> (int) Arrays.stream(links.linksAt(site)).filter(link -> kept[link]).count());
    for (int start = 0; start < degree.length; start++) {
      for (int site = start; degree[site] == 1 && !columns.demands().isTerminal(site); ) {
        int link =
            Arrays.stream(links.linksAt(site)).filter(each -> kept[each]).findAny().orElseThrow();
        kept[link] = false;
        degree[site]--;
        site = links.other(link, site);
        degree[site]--;
      }
    }
  }

  /** Adds links, to columns that are not complete. They are afterwards if so said. */
  static ColumnChange adding(ArcColumns columns, LinkList more, boolean complete) {
    Adjacency links = columns.links();
    LinkList all = new LinkList();
    IntStream.range(0, links.linkCount())
        .forEach(link -> all.add(links.from(link), links.to(link)));
    IntStream.range(0, more.size()).forEach(link -> all.add(more.from(link), more.to(link)));
    int[] oldLink =
        IntStream.range(0, all.size())
            .map(link -> link < links.linkCount() ? link : ArcColumns.NONE)
            .toArray();
    ArcColumns after =
        new ArcColumns(
            columns.demands(),
            all.adjacency(links.siteCount()),
            arc -> true,
            columns.hasEverySite(),
            complete);
    return new ColumnChange(columns, after, oldLink);
  }

  ArcColumns after() {
    return after;
  }

  Inequality carry(Inequality old) {
    Row row = old.row();
    for (int at = 0; at < row.columns().length; at++) {
      sum.add(successor[row.columns()[at]], row.values()[at]);
    }
    for (int arc : added) {
      double coefficient = old.onArc(after.tail(arc), after.head(arc));
      if (coefficient != 0) {
        sum.add(after.ofArc(arc), coefficient);
      }
    }
    return new Inequality(sum.take(row.lower(), row.upper()), old.terms());
  }

  double[] carry(double[] values) {
    double[] carried = new double[after.count()];
    for (int column = 0; column < before.count(); column++) {
      if (successor[column] != ArcColumns.NONE) {
        carried[successor[column]] = values[column];
      }
    }
    return carried;
  }
}
