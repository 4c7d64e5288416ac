package org.twinpath.peer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinpath.cut.DefaultSeparators;
import org.twinpath.lp.Column;
import org.twinpath.lp.LinearProgram;
import org.twinpath.lp.Row;
import org.twinpath.model.CheapestLinks;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.solver.SolveOption;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.Solver;
import org.twinpath.solver.internal.cluster.ClusterRows;
import org.twinpath.solver.internal.cluster.ColumnMap;
import org.twinpath.solver.internal.cluster.RowRewriter;
import org.twinpath.solver.internal.tree.LinkList;

/**
 * The LPs of a root and of one dive below it, recorded so that any simplex can solve the same. The
 * columns are each site's cheapest links and those of a good network, and none is priced in. No row
 * is dropped: one that is slack in our solution may be tight in another's, and cost it its basis.
 */
final class LpSequence {
  private static final int LINKS_PER_SITE = 12;
  private static final int ROOT_ROUNDS = 30;
  private static final int DIVE_STEPS = 10;
  private static final int ROUNDS_PER_STEP = 3;
  private static final double LEAST_VIOLATION = 0.01;

  /** The perturbation of our simplex, and the others' tolerances, stay well below this share. */
  private static final double AGREEMENT = 1e-5;

  final double typicalCost;
  int solves;

  private final Problem problem;
  private final Network network;
  private final ColumnMap columns;
  private final LinearProgram lp;
  private final Simplex recorder;
  private final List<Consumer<Simplex>> steps = new ArrayList<>();

  LpSequence(Instance instance) {
    problem = new Problem(instance);
    network =
        new Solver()
            .solve(instance, SolveOptions.defaults().with(SolveOption.NODE_LIMIT, 1))
            .network();
    typicalCost = network.cost() / problem.clusterCount();
    lp = new LinearProgram(typicalCost, LinearProgram.USUAL_PRECISION);
    recorder = new Simplex.Ours(lp);
    columns = addEquations();
    FractionalPoint point = cutRounds(ROOT_ROUNDS);
    for (int step = 0; step < DIVE_STEPS && forbidOneSite(point); step++) {
      point = cutRounds(ROUNDS_PER_STEP);
    }
  }

  /** Throws if the simplex disagrees on an optimum. */
  void replayOn(Simplex simplex) {
    steps.forEach(step -> step.accept(simplex));
  }

  private ColumnMap addEquations() {
    Set<Link> chosen = new TreeSet<>(network.links());
    int[][] cheapest = CheapestLinks.of(problem, LINKS_PER_SITE, () -> false);
    List<Column> all = new ArrayList<>();
    for (int site = 0; site < cheapest.length; site++) {
      for (int other : cheapest[site]) {
        chosen.add(new Link(site, other));
      }
      all.add(new Column(problem.openingCost(site), 0, 1));
      all.add(new Column(0, 0, ClusterRows.mostSurplus(problem)));
    }
    int firstLink = all.size();
    LinkList links = new LinkList();
    for (Link link : chosen) {
      links.add(link.from(), link.to());
      all.add(new Column(problem.cost(link.from(), link.to()), 0, 1));
    }
    int[] siteColumns =
        IntStream.range(0, cheapest.length)
            .map(site -> ClusterRows.COLUMNS_PER_SITE * site)
            .toArray();
    ColumnMap map = new ColumnMap(problem, siteColumns, links, firstLink);
    List<Row> rows =
        Stream.concat(
                IntStream.range(0, cheapest.length).mapToObj(site -> ClusterRows.degree(map, site)),
                IntStream.range(0, problem.clusterCount())
                    .mapToObj(cluster -> ClusterRows.choice(map, cluster)))
            .toList();
    record(simplex -> simplex.addColumns(all));
    record(simplex -> simplex.addRows(rows));
    return map;
  }

  private FractionalPoint cutRounds(int most) {
    for (int round = 1; ; round++) {
      FractionalPoint point = solve();
      RowRewriter writer = new RowRewriter(columns, /* singleSitesOnly= */ false);
      List<Row> rows =
          DefaultSeparators.all().stream()
              .flatMap(separator -> separator.separate(point, () -> false).stream())
              .filter(cut -> cut.violation(point) > LEAST_VIOLATION)
              .distinct()
              .sorted(Comparator.comparingDouble(cut -> -cut.violation(point)))
              .limit(problem.clusterCount())
              .map(cut -> writer.write(cut).row())
              .toList();
      if (rows.isEmpty() || round == most) {
        return point;
      }
      record(simplex -> simplex.addRows(rows));
    }
  }

  private FractionalPoint solve() {
    double optimum = recorder.solve();
    solves++;
    steps.add(
        simplex -> {
          double found = simplex.solve();
          if (!(Math.abs(found - optimum) <= AGREEMENT * optimum)) {
            throw new IllegalStateException(simplex + " found " + found + ", not " + optimum + ".");
          }
        });
    return columns.point(lp.solution().values());
  }

  /** The most used site that the good network lacks, so that the LP stays feasible. */
  private boolean forbidOneSite(FractionalPoint point) {
    Optional<Integer> site =
        IntStream.range(0, problem.siteCount())
            .boxed()
            .filter(
                each -> !network.sites().contains(each) && point.siteValue(each) > LEAST_VIOLATION)
            .max(Comparator.comparingDouble(point::siteValue));
    site.ifPresent(each -> record(simplex -> simplex.setBounds(columns.siteColumn(each), 0, 0)));
    return site.isPresent();
  }

  private void record(Consumer<Simplex> step) {
    step.accept(recorder);
    steps.add(step);
  }
}
