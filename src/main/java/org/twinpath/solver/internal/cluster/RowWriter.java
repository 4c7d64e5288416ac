package org.twinpath.solver.internal.cluster;

import java.util.List;
import org.twinpath.cut.Cut;
import org.twinpath.cut.LinkTerm;
import org.twinpath.lp.Row;
import org.twinpath.lp.SparseSum;

/** Writes cuts as rows over given {@link ColumnMap}. Holds scratch space, so not thread-safe. */
public final class RowWriter {
  private final ColumnMap columnMap;
  private final boolean[] marked;

  /** The row being written. */
  final SparseSum sum = new SparseSum();

  public RowWriter(ColumnMap columnMap) {
    this.columnMap = columnMap;
    marked = new boolean[columnMap.problem().siteCount()];
  }

  /** The cut, term by term. */
  public Row row(Cut cut) {
    addLinks(cut.linkTerms());
    for (int term = 0; term < cut.siteTermCount(); term++) {
      sum.add(columnMap.siteColumn(cut.site(term)), cut.siteCoefficient(term));
    }
    return sum.take(cut.bound(), Double.POSITIVE_INFINITY);
  }

  /** Adds to the row being written. */
  public void addLinks(List<LinkTerm> terms) {
    for (LinkTerm term : terms) {
      term.forEachIn(
          columnMap.links(),
          marked,
          (site, link) -> sum.add(columnMap.linkColumn(link), term.coefficient()));
    }
  }

  /** The number of links with exactly one end in {@code sites}. */
  public int countLeaving(int[] sites) {
    mark(sites, true);
    int count = 0;
    for (int site : sites) {
      for (int link : columnMap.links().linksAt(site)) {
        count += marked[columnMap.links().other(link, site)] ? 0 : 1;
      }
    }
    mark(sites, false);
    return count;
  }

  private void mark(int[] sites, boolean value) {
    for (int site : sites) {
      marked[site] = value;
    }
  }
}
