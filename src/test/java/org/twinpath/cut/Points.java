package org.twinpath.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.Problem;
import org.twinpath.model.Site;
import org.twinpath.model.StopSignal;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;

/** Fractional points for testing separators. */
public final class Points {
  private Points() {}

  public static Problem singletons(int size, Survivability survivability) {
    List<Site> sites = IntStream.range(0, size).mapToObj(i -> new Site("" + i, "" + i)).toList();
    Instance complete = new Instance("K" + size, sites, MatrixCosts.of(size, (u, v) -> 1));
    return new Problem(complete, survivability, Topology.ANY);
  }

  /** Links are pairs of digits: first those at 1, then those at one half. */
  public static FractionalPoint point(int size, String whole, String half) {
    List<String> links = List.of((whole + " " + half).strip().split(" "));
    return new FractionalPoint(
        singletons(size, Survivability.SITE),
        IntStream.range(0, size).mapToDouble(site -> 1).toArray(),
        links.stream().mapToInt(link -> link.charAt(0) - '0').toArray(),
        links.stream().mapToInt(link -> link.charAt(1) - '0').toArray(),
        links.stream().mapToDouble(link -> whole.contains(link) ? 1 : 0.5).toArray());
  }

  public static FractionalPoint randomPoint(Problem problem, Random random) {
    List<Link> links = new ArrayList<>();
    for (int site = 0; site < problem.siteCount(); site++) {
      int from = site;
      problem.forEachLink(site, (to, cost) -> links.add(new Link(from, to)));
    }
    List<Link> distinct = links.stream().distinct().toList();
    double share = random.nextDouble(1, 3.5) * problem.clusterCount() / distinct.size();
    return new FractionalPoint(
        problem,
        choices(problem, random),
        distinct.stream().mapToInt(Link::from).toArray(),
        distinct.stream().mapToInt(Link::to).toArray(),
        distinct.stream()
            .mapToDouble(link -> random.nextDouble() < share ? random.nextInt(1, 5) / 4.0 : 0)
            .toArray());
  }

  public static double violation(Separator separator, FractionalPoint point) {
    return separator.separate(point, StopSignal.NEVER).stream()
        .mapToDouble(cut -> cut.violation(point))
        .max()
        .orElse(0);
  }

  /** Two halves per cluster, which may fall on one site. */
  private static double[] choices(Problem problem, Random random) {
    double[] y = new double[problem.siteCount()];
    for (int half = 0; half < 2 * problem.clusterCount(); half++) {
      int[] sites = problem.sitesOf(half / 2);
      if (sites.length > 0) {
        y[sites[random.nextInt(sites.length)]] += 0.5;
      }
    }
    return y;
  }
}
