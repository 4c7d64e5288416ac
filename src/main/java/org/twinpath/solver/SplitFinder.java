package org.twinpath.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.twinpath.cut.Cut;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Problem;

/** Splits. */
final class SplitFinder {
  private static final double FRACTIONAL = 1e-3;

  private final FractionalPoint point;
  private final Problem problem;

  SplitFinder(FractionalPoint point) {
    this.point = point;
    problem = point.problem();
  }

  List<Split> find() {
    List<Split> splits = new ArrayList<>();
    splits.addAll(best(pairs(), X.i("np", 12)));
    splits.addAll(best(groups(), X.i("ng", 12)));
    splits.addAll(best(sites(), X.i("ns", 8)));
    return splits;
  }

  private static List<Split> best(List<Split> splits, int count) {
    return splits.stream()
        .filter(s -> s.fraction() > FRACTIONAL)
        .sorted(Comparator.comparingDouble(s -> -s.fraction()))
        .limit(count)
        .toList();
  }

  private Map<Link, Double> condensed() {
    Map<Link, Double> sums = new TreeMap<>();
    for (int link = 0; link < point.linkCount(); link++) {
      sums.merge(
          new Link(problem.clusterOf(point.from(link)), problem.clusterOf(point.to(link))),
          point.linkValue(link),
          Double::sum);
    }
    return sums;
  }

  private List<Split> pairs() {
    List<Split> splits = new ArrayList<>();
    condensed()
        .forEach(
            (pair, value) -> {
              if (Math.abs(value - Math.rint(value)) > FRACTIONAL)
                splits.add(
                    Split.of(
                        Cut.builder()
                            .between(problem.sitesOf(pair.from()), problem.sitesOf(pair.to()), 1),
                        value,
                        "pair"));
            });
    return splits;
  }

  private List<Split> groups() {
    int k = problem.clusterCount();
    List<Split> splits = new ArrayList<>();
    int[][] members = new int[k][];
    Arrays.setAll(members, problem::sitesOf);
    double[] inside = new double[k];
    int[] size = new int[k];
    Arrays.fill(size, 1);
    Map<Link, Double> between = condensed();
    for (int groups = k; groups > 2 && !between.isEmpty(); groups--) {
      Link best = null;
      double bestScore = Double.NEGATIVE_INFINITY;
      for (Map.Entry<Link, Double> e : between.entrySet()) {
        int a = e.getKey().from();
        int b = e.getKey().to();
        double score =
            X.on("tight", true)
                ? inside[a]
                    + inside[b]
                    + e.getValue()
                    - size[a]
                    - size[b]
                    - 1e-4 * (size[a] + size[b])
                : e.getValue();
        if (score > bestScore) {
          bestScore = score;
          best = e.getKey();
        }
      }
      int a = best.from();
      int b = best.to();
      inside[a] += inside[b] + between.remove(best);
      size[a] += size[b];
      members[a] = IntStream.concat(Arrays.stream(members[a]), Arrays.stream(members[b])).toArray();
      Map<Link, Double> next = new TreeMap<>();
      between.forEach(
          (pair, value) ->
              next.merge(
                  new Link(pair.from() == b ? a : pair.from(), pair.to() == b ? a : pair.to()),
                  value,
                  Double::sum));
      between = next;
      if (size[a] > 2 && Math.abs(inside[a] - Math.rint(inside[a])) > FRACTIONAL) {
        splits.add(Split.of(Cut.builder().inside(members[a], 1), inside[a], "group"));
      }
    }
    return splits;
  }

  private List<Split> sites() {
    List<Split> splits = new ArrayList<>();
    org.twinpath.cut.Support support = new org.twinpath.cut.Support(point);
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      int[] vertices = support.verticesOf(cluster);
      if (vertices.length > 1) {
        int top =
            Arrays.stream(vertices)
                .boxed()
                .max(Comparator.comparingDouble(support::value))
                .orElseThrow();
        int[] near =
            Arrays.stream(problem.sitesOf(cluster))
                .filter(site -> support.vertex(site) == top)
                .toArray();
        splits.add(Split.of(Cut.builder().sites(near, 1), support.value(top), "site"));
      }
    }
    return splits;
  }
}
