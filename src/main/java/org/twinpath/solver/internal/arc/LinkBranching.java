package org.twinpath.solver.internal.arc;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;
import org.twinpath.cut.Cut;
import org.twinpath.lp.LinearProgram.Outcome;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Problem;
import org.twinpath.solver.AlgorithmPart;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.tree.LastBranching;

/**
 * Chooses the link to branch on. Fractional links come in paths of equal value, so one link stands
 * for each path. A link is tried by one solve of each child's LP, and the best product of the two
 * gains wins (strong branching).
 *
 * <p>A branching in one district changes little in the others, so the gains per unit of change are
 * kept as pseudocosts. Each node tries only a few links that are new, and again the few with the
 * best pseudocosts. One instance serves all threads of a solve.
 */
final class LinkBranching {
  private static final double FRACTIONAL = 0.02;

  /** The links without pseudocosts that are tried at the root, and at any other node. */
  private static final int NEW_AT_ROOT = 40;

  private static final int NEW_AT_NODE = 6;
  private static final int RETRIED = 2;

  /**
   * A child that gains nothing counts as gaining this share of the bound, so that its sibling's
   * gain still ranks the link.
   */
  private static final double LEAST_GAIN = 1e-6;

  private record Path(Link costliest, double value, double weight) {
    Cut without() {
      return LastBranching.without(costliest);
    }

    Cut with() {
      return LastBranching.with(costliest);
    }
  }

  /** What the bound gained for each unit by which a link was forced down, and up. */
  private record Pseudocosts(double down, double up) {}

  private final SolveState state;
  private final Map<Link, Pseudocosts> pseudocosts = new ConcurrentHashMap<>();

  LinkBranching(SolveState state) {
    this.state = state;
  }

  /** The decisions of the two children, or none if no link is fractional. */
  List<Cut> choose(ArcLp lp, FractionalPoint point) {
    List<Path> paths =
        paths(point, lp.columns().demands()).stream()
            .filter(path -> !lp.decisions().contains(path.without()))
            .filter(path -> !lp.decisions().contains(path.with()))
            .sorted(Comparator.comparingDouble(path -> -path.weight))
            .toList();
    if (paths.isEmpty()) {
      return List.of();
    }
    boolean strong = paths.size() > 1 && state.options().uses(AlgorithmPart.STRONG_BRANCHING);
    Path chosen = strong ? strongest(lp, paths) : paths.get(0);
    return List.of(chosen.without(), chosen.with());
  }

  private Path strongest(ArcLp lp, List<Path> paths) {
    double base = lp.bound().value();
    Map<Link, Pseudocosts> known = new HashMap<>(pseudocosts);
    Comparator<Path> byScore =
        Comparator.comparingDouble(
            path -> score(path, Objects.requireNonNull(known.get(path.costliest)), base));
    List<Path> tried =
        Stream.concat(
                paths.stream()
                    .filter(path -> known.containsKey(path.costliest))
                    .sorted(byScore.reversed())
                    .limit(RETRIED),
                paths.stream()
                    .filter(path -> !known.containsKey(path.costliest))
                    .limit(lp.decisions().isEmpty() ? NEW_AT_ROOT : NEW_AT_NODE))
            .toList();
    for (Path path : tried) {
      Pseudocosts measured =
          new Pseudocosts(
              gain(lp, path.without(), base) / path.value,
              gain(lp, path.with(), base) / (1 - path.value));
      known.put(path.costliest, measured);
      pseudocosts.put(path.costliest, measured);
    }
    return Collections.max(tried, byScore);
  }

  private double score(Path path, Pseudocosts costs, double base) {
    double least = LEAST_GAIN * base;
    double most = state.incumbent().cutoff() - base;
    return Math.max(least, Math.min(most, costs.down * path.value))
        * Math.max(least, Math.min(most, costs.up * (1 - path.value)));
  }

  private double gain(ArcLp lp, Cut decision, double base) {
    if (state.stopped()) {
      return 0;
    }
    ArcLp child = new ArcLp(lp, decision);
    return child.solve(state) == Outcome.INFEASIBLE ? base : child.bound().value() - base;
  }

  private static List<Path> paths(FractionalPoint point, Demands demands) {
    Problem problem = point.problem();
    Set<Integer> fractional = new LinkedHashSet<>();
    for (int link = 0; link < point.linkCount(); link++) {
      if (Math.abs(point.linkValue(link) - 0.5) < 0.5 - FRACTIONAL) {
        fractional.add(link);
      }
    }
    UnionFind<Integer> joined = new UnionFind<>(fractional);
    for (int site = 0; site < problem.siteCount(); site++) {
      int at = site;
      int[] used =
          IntStream.range(0, point.linkCountAt(site))
              .map(i -> point.linkAt(at, i))
              .filter(link -> point.linkValue(link) > FRACTIONAL)
              .toArray();
      if (used.length == 2
          && !demands.isTerminal(site)
          && fractional.contains(used[0])
          && fractional.contains(used[1])) {
        joined.union(used[0], used[1]);
      }
    }
    Map<Integer, Path> paths = new LinkedHashMap<>();
    ToDoubleFunction<Link> cost = link -> problem.cost(link.from(), link.to());
    for (int index : fractional) {
      Link link = new Link(point.from(index), point.to(index));
      double share = 0.5 - Math.abs(point.linkValue(index) - 0.5);
      paths.merge(
          joined.find(index),
          new Path(link, point.linkValue(index), share * cost.applyAsDouble(link)),
          (a, b) -> {
            Path costlier =
                cost.applyAsDouble(a.costliest) >= cost.applyAsDouble(b.costliest) ? a : b;
            return new Path(costlier.costliest, costlier.value, a.weight + b.weight);
          });
    }
    return List.copyOf(paths.values());
  }
}
