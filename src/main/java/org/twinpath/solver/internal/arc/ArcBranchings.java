package org.twinpath.solver.internal.arc;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;
import org.twinpath.cut.Cut;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;
import org.twinpath.solver.internal.tree.Branching.Subject;
import org.twinpath.solver.internal.tree.BranchingCandidates;
import org.twinpath.solver.internal.tree.BranchingCandidates.Rated;

/** The branchings that part one solution of an {@link ArcLp}, and that its node has not taken. */
final class ArcBranchings {
  private static final double FRACTIONAL = 0.02;

  private final FractionalPoint point;
  private final Problem problem;
  private final Set<Cut> decided;

  ArcBranchings(ArcLp lp) {
    point = lp.columns().point(lp.values(), 0);
    problem = point.problem();
    decided = new HashSet<>(lp.decisions());
  }

  /**
   * On pairs of clusters. Fractional links come in paths of equal value through optional sites, so
   * the costliest pair stands for its path.
   */
  List<Rated> onLinks() {
    List<Rated> pairs = undecided(BranchingCandidates.onPairs(point, FRACTIONAL));
    Set<Subject> subjects = new HashSet<>();
    pairs.forEach(pair -> subjects.add(pair.branching().subject()));
    UnionFind<Subject> joined = new UnionFind<>(subjects);
    for (int site = 0; site < problem.siteCount(); site++) {
      List<Subject> used = usedAt(site);
      if (used.size() == 2
          && problem.need(problem.clusterOf(site)).isOptional()
          && subjects.containsAll(used)) {
        joined.union(used.get(0), used.get(1));
      }
    }
    Map<Subject, Rated> paths = new LinkedHashMap<>();
    for (Rated pair : pairs) {
      paths.merge(
          joined.find(pair.branching().subject()),
          pair,
          (a, b) ->
              new Rated(
                  (a.guess() >= b.guess() ? a : b).branching(), Math.hypot(a.guess(), b.guess())));
    }
    return List.copyOf(paths.values());
  }

  private List<Subject> usedAt(int site) {
    return IntStream.range(0, point.linkCountAt(site))
        .map(i -> point.linkAt(site, i))
        .filter(link -> point.linkValue(link) > FRACTIONAL)
        .mapToObj(link -> Subject.of(problem, point.from(link), point.to(link)))
        .toList();
  }

  /** On which part of a cluster has the chosen site. */
  List<Rated> onSites() {
    return undecided(BranchingCandidates.onSites(point, FRACTIONAL));
  }

  private List<Rated> undecided(List<Rated> all) {
    return all.stream()
        .filter(
            each ->
                !decided.contains(each.branching().down())
                    && !decided.contains(each.branching().up()))
        .toList();
  }
}
