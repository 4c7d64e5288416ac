package org.twinpath.solver.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.twinpath.cut.Cut;
import org.twinpath.cut.LinkTerm;
import org.twinpath.lp.Row;
import org.twinpath.model.Problem;
import org.twinpath.solver.internal.tree.LinkList;
import org.twinpath.testing.RandomProblems;

/** A rewritten row says what its cut says, at any point that meets the equations. */
class RowRewriterTest {
  private final Random random = new Random(1);
  private int shortened;

  @Test
  void aRowHasTheViolationOfItsCut() {
    for (int seed = 0; seed < 200; seed++) {
      check(RandomProblems.of(RandomProblems.Kind.NON_METRIC, seed));
    }
    assertThat(shortened).isGreaterThan(200);
  }

  private void check(Problem problem) {
    int sites = problem.siteCount();
    int[] siteColumns = new int[sites];
    Arrays.fill(siteColumns, ColumnMap.NONE);
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      for (int site : problem.sitesOf(cluster)) {
        if (site == problem.sitesOf(cluster)[0] || random.nextInt(5) > 0) {
          siteColumns[site] = 2 * site;
        }
      }
    }
    LinkList links = new LinkList();
    for (int u = 0; u < sites; u++) {
      for (int v = 0; v < u; v++) {
        if (siteColumns[u] >= 0
            && siteColumns[v] >= 0
            && problem.clusterOf(u) != problem.clusterOf(v)) {
          links.add(u, v);
        }
      }
    }
    ColumnMap columns = new ColumnMap(problem, siteColumns, links, 2 * sites);
    double[] values = onTheEquations(columns);
    RowRewriter rewriter = new RowRewriter(columns, false);
    for (int i = 0; i < 10; i++) {
      Cut cut = randomCut(sites);
      RowRewriter.Written written = rewriter.write(cut);
      assertThat(written.row().violation(values))
          .isCloseTo(cut.violation(columns.point(values)), within(1e-9));
      checkLinkTerms(columns, written);
      shortened +=
          written.row().columns().length < new RowWriter(columns).row(cut).columns().length ? 1 : 0;
    }
  }

  /** Pricing takes a link's coefficient from the terms, so they must agree with the row. */
  private static void checkLinkTerms(ColumnMap columns, RowRewriter.Written written) {
    double[] dense = new double[columns.linkColumn(columns.links().linkCount())];
    Row row = written.row();
    IntStream.range(0, row.columns().length)
        .forEach(i -> dense[row.columns()[i]] = row.values()[i]);
    for (int link = 0; link < columns.links().linkCount(); link++) {
      double sum = 0;
      for (LinkTerm term : written.linkTerms()) {
        sum +=
            term.covers(columns.links().from(link), columns.links().to(link))
                ? term.coefficient()
                : 0;
      }
      assertThat(dense[columns.linkColumn(link)]).isCloseTo(sum, within(1e-12));
    }
  }

  private double[] onTheEquations(ColumnMap columns) {
    Problem problem = columns.problem();
    double[] values =
        random.doubles(columns.linkColumn(columns.links().linkCount()), 0.01, 1).toArray();
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      int[] present =
          Arrays.stream(problem.sitesOf(cluster)).filter(u -> columns.siteColumn(u) >= 0).toArray();
      double total = Arrays.stream(present).mapToDouble(u -> values[2 * u]).sum();
      for (int site : present) {
        values[2 * site] /= total;
        double degree =
            Arrays.stream(columns.links().linksAt(site))
                .mapToDouble(l -> values[columns.linkColumn(l)])
                .sum();
        values[2 * site + 1] = degree - 2 * values[2 * site];
        assertThat(ClusterRows.degree(columns, site).violation(values)).isLessThan(1e-12);
      }
      assertThat(ClusterRows.choice(columns, cluster).violation(values)).isLessThan(1e-12);
    }
    return values;
  }

  private Cut randomCut(int sites) {
    int[] part = random.ints(sites, 0, 4).toArray();
    IntFunction<int[]> set = p -> IntStream.range(0, sites).filter(u -> part[u] == p).toArray();
    return Cut.builder()
        .leaving(set.apply(0), random.nextInt(-2, 3))
        .inside(set.apply(1), random.nextInt(-1, 2))
        .between(set.apply(0), set.apply(2), random.nextInt(-1, 2))
        .sites(IntStream.range(0, sites).filter(u -> part[u] > 0).toArray(), random.nextInt(-2, 3))
        .atLeast(random.nextInt(-2, 3));
  }
}
