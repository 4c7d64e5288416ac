package org.twinpath.solver.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.twinpath.cut.LinkTerm;
import org.twinpath.cut.LinkTerm.Shape;
import org.twinpath.lp.SparseSum;

/**
 * The link terms of many rows, indexed by site. A cut describes its links by sets of sites, so the
 * coefficient of a link u–v in every row follows from the sets that hold u or v. That gives a link
 * which is not in the LP its column, and its reduced cost.
 */
public final class TermIndex {
  private final List<LinkTerm> terms = new ArrayList<>();
  private final int[] rowOf;

  /** Per site, 2 · term for each term that has it among its sites, plus 1 if among its others. */
  private final int[][] entries;

  /** Indexes the terms of each row; a row that does not matter has an empty list. */
  public TermIndex(int siteCount, List<List<LinkTerm>> rows) {
    rowOf = new int[rows.stream().mapToInt(List::size).sum()];
    int[] count = new int[siteCount];
    for (int row = 0; row < rows.size(); row++) {
      for (LinkTerm term : rows.get(row)) {
        rowOf[terms.size()] = row;
        terms.add(term);
        for (int site : term.sites()) {
          count[site]++;
        }
        for (int site : term.others()) {
          count[site]++;
        }
      }
    }
    entries = new int[siteCount][];
    Arrays.setAll(entries, site -> new int[count[site]]);
    for (int term = terms.size() - 1; term >= 0; term--) {
      for (int site : terms.get(term).sites()) {
        entries[site][--count[site]] = 2 * term;
      }
      for (int site : terms.get(term).others()) {
        entries[site][--count[site]] = 2 * term + 1;
      }
    }
  }

  /**
   * Adds the coefficients of link u–v to {@code column}, with the rows numbered from {@code
   * firstRow}.
   */
  public void writeColumn(int u, int v, int firstRow, SparseSum column) {
    int[] first = entries[u];
    int[] second = entries[v];
    for (int i = 0, j = 0; i < first.length || j < second.length; ) {
      int a = i < first.length ? first[i] : Integer.MAX_VALUE;
      int b = j < second.length ? second[j] : Integer.MAX_VALUE;
      int index = Math.min(a, b) / 2;
      boolean both = a / 2 == b / 2;
      LinkTerm term = terms.get(index);
      boolean covered =
          switch (term.shape()) {
            case LEAVING -> !both;
            case INSIDE -> both;
            case BETWEEN -> both && a != b;
          };
      if (covered) {
        column.add(firstRow + rowOf[index], term.coefficient());
      }
      i += a / 2 == index ? 1 : 0;
      j += b / 2 == index ? 1 : 0;
    }
  }

  /**
   * For a link u–v, Σ_rows weight · coefficient = endSum(u) + endSum(v) + pairSum(u, v). A term on
   * δ(S) covers the link [u ∈ S] + [v ∈ S] − 2 [both ∈ S] times, so it adds to the end sum of each
   * site of S, and twice that is taken off the pairs inside S. Terms on E(S) and (S : T) add to
   * pairs only.
   */
  public final class WeightedSums {
    private final double[] rowWeights;

    /** By entry, what it adds to the pair sum of its site with the one in focus. */
    private final double[] withFocus = new double[2 * terms.size()];

    private int[] focused = {};

    /** For one thread. */
    public WeightedSums(double[] rowWeights) {
      this.rowWeights = rowWeights;
    }

    public double endSum(int site) {
      double sum = 0;
      for (int entry : entries[site]) {
        sum += terms.get(entry / 2).shape() == Shape.LEAVING ? weight(entry) : 0;
      }
      return sum;
    }

    /**
     * Makes a site the first end of the pairs, and returns a number that no sum of them exceeds.
     */
    public double focus(int site) {
      for (int entry : focused) {
        withFocus[partner(entry)] = 0;
      }
      focused = entries[site];
      double most = 0;
      for (int entry : focused) {
        double weight = weight(entry) * (terms.get(entry / 2).shape() == Shape.LEAVING ? -2 : 1);
        withFocus[partner(entry)] = weight;
        most += Math.max(0, weight);
      }
      return most;
    }

    /** Of the site in focus and another. */
    public double pairSum(int other) {
      double sum = 0;
      for (int entry : entries[other]) {
        sum += withFocus[entry];
      }
      return sum;
    }

    private double weight(int entry) {
      return rowWeights[rowOf[entry / 2]] * terms.get(entry / 2).coefficient();
    }

    /** The entry that a link's other end must have to make a pair with this one. */
    private int partner(int entry) {
      return terms.get(entry / 2).shape() == Shape.BETWEEN ? entry ^ 1 : entry;
    }
  }
}
