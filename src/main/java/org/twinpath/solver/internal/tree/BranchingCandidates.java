package org.twinpath.solver.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.twinpath.cut.SiteDistance;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;
import org.twinpath.solver.internal.tree.Branching.Subject;

/**
 * Picks the branchings that are worth a trial, among the fractional pairs of clusters and the
 * clusters whose choice is spread over sites. Some are those that did best in earlier trials, in
 * the manner of pseudocosts, and the rest are untried. Thread-safe.
 */
public final class BranchingCandidates {
  /** The share of the candidates that is picked for its pseudocosts from earlier branchings. */
  private static final double BY_RECORD = 0.35;

  /** The share of the untried candidates that branches on which site of a cluster is chosen. */
  private static final double ON_SITES = 0.4;

  /**
   * By subject, the gain of its trials for each unit of {@link #balance}; newer ones count more.
   */
  private final Map<Subject, Double> gains = new ConcurrentHashMap<>();

  /** A candidate, and for want of a record a guess at its gain. */
  public record Rated(Branching branching, double guess) {}

  /** Notes the geometric mean of the gains in the two children. */
  void record(Branching branching, double gain) {
    gains.merge(
        branching.subject(), gain / balance(branching.share()), (old, now) -> (old + now) / 2);
  }

  /**
   * Branchings whose share is at least {@code fractional} away from 0 and 1, the likeliest first.
   */
  public List<Branching> among(List<Rated> onLinks, List<Rated> onSites, int most) {
    List<Branching> pairs = ranked(onLinks);
    List<Branching> clusters = ranked(onSites);
    Set<Branching> picked = new LinkedHashSet<>();
    Map<Subject, Double> known = Map.copyOf(gains);
    List<Branching> tried =
        Stream.concat(pairs.stream(), clusters.stream())
            .filter(each -> known.containsKey(each.subject()))
            .sorted(
                Comparator.comparingDouble(
                    each -> -known.getOrDefault(each.subject(), 0.0) * balance(each.share())))
            .toList();
    tried.stream().limit((long) Math.ceil(BY_RECORD * most)).forEach(picked::add);
    Predicate<Branching> untried = each -> !known.containsKey(each.subject());
    clusters.stream()
        .filter(untried)
        .limit((long) (ON_SITES * (most - picked.size())))
        .forEach(picked::add);
    Stream.of(pairs.stream().filter(untried), clusters.stream().filter(untried), tried.stream())
        .flatMap(rest -> rest)
        .forEach(picked::add);
    return picked.stream().limit(most).toList();
  }

  private static List<Branching> ranked(List<Rated> all) {
    return all.stream()
        .sorted(
            Comparator.comparingDouble(each -> -each.guess() * balance(each.branching().share())))
        .map(Rated::branching)
        .toList();
  }

  public static boolean isFractional(double share, double margin) {
    return Math.abs(share - 0.5) < 0.5 - margin;
  }

  private static double balance(double share) {
    return share * (1 - share);
  }

  /** The guess is from the cost of the links, since more hangs on a long one. */
  public static List<Rated> onPairs(FractionalPoint point, double fractional) {
    Problem problem = point.problem();
    Map<Subject, double[]> sums = new LinkedHashMap<>();
    for (int link = 0; link < point.linkCount(); link++) {
      Subject subject = Subject.of(problem, point.from(link), point.to(link));
      double[] sum = sums.computeIfAbsent(subject, pair -> new double[2]);
      sum[0] += point.linkValue(link);
      sum[1] += point.linkValue(link) * problem.cost(point.from(link), point.to(link));
    }
    sums.values().removeIf(sum -> !isFractional(sum[0], fractional));
    List<Rated> pairs = new ArrayList<>();
    sums.forEach(
        (pair, sum) ->
            pairs.add(
                new Rated(Branching.onPair(problem, pair, sum[0]), Math.sqrt(sum[1] / sum[0]))));
    return pairs;
  }

  /** Parts each cluster between its most used site and the one that is most unlike it. */
  public static List<Rated> onSites(FractionalPoint point, double fractional) {
    Problem problem = point.problem();
    List<Rated> clusters = new ArrayList<>();
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      int[] sites = problem.sitesOf(cluster);
      if (sites.length < 2) {
        continue;
      }
      int first = best(sites, point::siteValue);
      int second =
          best(
              sites,
              site ->
                  site == first
                      ? -1
                      : point.siteValue(site)
                          * (FractionalPoint.ZERO + SiteDistance.of(point, site, first)));
      if (second != first && point.siteValue(second) > 0) {
        IntPredicate withFirst =
            site ->
                site == first
                    || (site != second
                        && SiteDistance.of(point, site, first)
                            < SiteDistance.of(point, site, second));
        int[] some = Arrays.stream(sites).filter(withFirst).toArray();
        int[] others = Arrays.stream(sites).filter(withFirst.negate()).toArray();
        double share = Arrays.stream(some).mapToDouble(point::siteValue).sum();
        if (isFractional(share, fractional)
            && Arrays.stream(others).mapToDouble(point::siteValue).sum() > fractional) {
          clusters.add(
              new Rated(
                  Branching.onSites(some, others, cluster, share),
                  SiteDistance.of(point, second, first)));
        }
      }
    }
    return clusters;
  }

  private static int best(int[] sites, IntToDoubleFunction merit) {
    int best = sites[0];
    for (int site : sites) {
      best = merit.applyAsDouble(site) > merit.applyAsDouble(best) ? site : best;
    }
    return best;
  }
}
