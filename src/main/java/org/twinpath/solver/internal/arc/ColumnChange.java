package org.twinpath.solver.internal.arc;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.twinpath.lp.Row;
import org.twinpath.lp.SparseSum;
import org.twinpath.model.Adjacency;
import org.twinpath.solver.internal.arc.ArcColumns.Open;
import org.twinpath.solver.internal.tree.LinkList;

/**
 * A step from one set of {@link ArcColumns} to the next, over which rows and values are carried.
 */
final class ColumnChange {
  private final ArcColumns before;
  private final ArcColumns after;

  /** By old column: the new one that has the same value in every network of interest, or none. */
  private final int[] successor;

  /** The last links, which are new, and so have their coefficients from the rows' terms. */
  private final Adjacency added;

  private final boolean[] marked;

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
      succeed(before.ofSite(site), after.ofSite(site));
      succeed(before.ofCoreSite(site), after.ofCoreSite(site));
    }
    for (int link = 0; link < oldLink.length; link++) {
      if (oldLink[link] != ArcColumns.NONE) {
        succeed(before.ofArc(2 * oldLink[link]), after.ofArc(2 * link));
        succeed(before.ofArc(2 * oldLink[link] + 1), after.ofArc(2 * link + 1));
        succeed(before.ofCore(oldLink[link]), after.ofCore(link));
      }
    }
    LinkList fresh = new LinkList();
    for (int link = 0; link < oldLink.length; link++) {
      if (oldLink[link] == ArcColumns.NONE) {
        fresh.add(after.links().from(link), after.links().to(link));
      }
    }
    added = fresh.adjacency(after.links().siteCount());
    marked = new boolean[added.siteCount()];
  }

  private void succeed(int old, int column) {
    if (old != ArcColumns.NONE) {
      successor[old] = column;
    }
  }

  /** Keeps the columns that stay, less the dead ends at optional sites that this leaves. */
  static ColumnChange keeping(ArcColumns columns, Open stays) {
    Adjacency links = columns.links();
    boolean[] kept = new boolean[links.linkCount()];
    Open open =
        new Open(
            arc -> stays.arc().test(arc) && columns.ofArc(arc) != ArcColumns.NONE,
            link -> stays.core().test(link) && columns.ofCore(link) != ArcColumns.NONE);
    for (int link = 0; link < kept.length; link++) {
      kept[link] = open.hasLink(link);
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
            new Open(
                arc -> open.arc().test(2 * oldLink[arc / 2] + arc % 2),
                link -> open.core().test(oldLink[link])),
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
            Open.ALL,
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
    if (added.linkCount() > 0) {
      old.terms().forEach(this::addTerm);
    }
    return new Inequality(
        sum.take(row.lower(), row.upper()), after.isComplete() ? List.of() : old.terms());
  }

  private void addTerm(Inequality.ArcTerm term) {
    term.links()
        .forEachIn(
            added,
            marked,
            (site, index) -> {
              int link = after.links().linkCount() - added.linkCount() + index;
              int arc = after.arcFrom(site, link);
              sum.add(after.ofArc(arc), term.onArc() + term.skew());
              sum.add(after.ofArc(arc ^ 1), term.onArc() - term.skew());
              sum.add(after.ofCore(link), term.onCore());
            });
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
