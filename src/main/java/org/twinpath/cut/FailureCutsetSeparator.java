package org.twinpath.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.twinpath.graph.LightCuts;
import org.twinpath.model.Adjacency;
import org.twinpath.model.Failure;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.model.duty.DutyIndex;

/**
 * Cutsets that leave out what a failure F takes. For a protected cluster t that must keep a route
 * through F, and a set S without a working source:
 *
 * <pre>x(δ(S) ∖ F) ≥ y(S ∩ V_t)</pre>
 *
 * Under a budget, the protection z stands in the place of y. Without sources, S holds one of two
 * clusters that must stay joined. Where the formulation has no directed cutsets, x(δ(S)) ≥ 2 y(S ∩
 * V_t) stands in their place.
 *
 * <p>A flow for each failure and site would take too long. So each site sends one flow of 2, which
 * is split into paths. A failure that leaves paths of value 1 cannot give a cut, and only the few
 * others get a flow of their own.
 */
public final class FailureCutsetSeparator extends CutFamily {
  private static final double VIOLATED = 0.01;

  /** A link of less value than this carries no path. */
  private static final double NEGLIGIBLE = 1e-3;

  /** Further nested cuts for one failure add more to the LP's size than to its bound. */
  private static final int MOST_NESTED = 3;

  /** A flow that misses 2 by less than this counts as whole. */
  private static final double LEEWAY = 0.3;

  /** The cuts for one failure in one round, where each site has a variable of its own. */
  private static final int MOST_UNDER_BUDGET = 6;

  public FailureCutsetSeparator() {
    super(
        "failure-cutset",
        Trait.EVERY_ROUND,
        Trait.CREEP_FLOW,
        Trait.SURVIVABILITY_LINK,
        Trait.NEEDS);
  }

  @Override
  public boolean supports(Problem problem) {
    return problem.hasDuties();
  }

  @Override
  public List<Cut> separate(FractionalPoint point, StopSignal stop) {
    return point.problem().hasProtection() ? new Round(point).run(stop) : List.of();
  }

  /** The separation of one point. */
  private static final class Round {
    private final FractionalPoint point;
    private final Problem problem;
    private final DutyIndex index;
    private final LightCuts graph;
    private final int core;
    private final int start;
    private final List<Cut> cuts = new ArrayList<>();

    /** By duty: the clusters whose paths it cuts. */
    private final Map<Integer, List<Integer>> suspects = new TreeMap<>();

    /** By duty: the value of the paths that it cuts, and the last of them. */
    private final double[] lost;

    private final int[] lastPath;
    private final boolean undirected;

    /** The sites inside a cut of this round that asks for two links. */
    private final BitSet cutOff = new BitSet();

    private int paths;

    Round(FractionalPoint point) {
      this.point = point;
      problem = point.problem();
      index = new DutyIndex(problem.duties().owed(), point.support());
      undirected = index.list().needsTwoLinksEverywhere();
      core = problem.siteCount();
      start = core + 1;
      graph = new LightCuts(start + 1);
      graph.setSink(core, true);
      for (int link = 0; link < point.linkCount(); link++) {
        graph.add(point.from(link), point.to(link), 0, 0);
      }
      lost = new double[index.count()];
      lastPath = new int[lost.length];
    }

    List<Cut> run(StopSignal stop) {
      List<Integer> clusters = ClusterFlows.shuffled(problem.protectedClusters(), point);
      int hub = problem.sources().isEmpty() ? clusters.get(0) : Adjacency.NONE;
      // A link that is spared may carry both units.
      IntStream.range(0, point.linkCount())
          .forEach(
              link ->
                  setLink(link, (index.groups(link).isEmpty() ? 2 : 1) * point.linkValue(link)));
      int[] targets = hub == Adjacency.NONE ? problem.sourceSites() : problem.sitesOf(hub);
      int[] ends = open(targets, false, site -> 2 * point.siteValue(site));
      clusters.stream()
          .filter(cluster -> cluster != hub && !stop.stopped())
          .forEach(cluster -> screen(cluster, targets));
      close(ends);
      IntStream.range(0, point.linkCount()).forEach(link -> setLink(link, point.linkValue(link)));
      suspects.forEach(
          (duty, suspect) -> {
            if (!stop.stopped()) {
              test(duty, suspect);
            }
          });
      return cuts;
    }

    private void setLink(int link, double capacity) {
      graph.setCapacity(2 * link, capacity);
      graph.setCapacity(2 * link + 1, capacity);
    }

    /** Joins sites to the start of the flows or to their end, each by an arc of some capacity. */
    private int[] open(int[] sites, boolean fromStart, IntToDoubleFunction capacity) {
      return Arrays.stream(sites)
          .map(
              site ->
                  graph.add(
                      fromStart ? start : site,
                      fromStart ? site : core,
                      capacity.applyAsDouble(site),
                      0))
          .toArray();
    }

    /** Takes back the last {@link #open}. */
    private void close(int[] arcs) {
      graph.removeLast(arcs.length);
    }

    /** Notes the duties that leave a cluster less than 1 of its paths. */
    private void screen(int cluster, int[] targets) {
      int[] sites = problem.sitesOf(cluster);
      double wanted = protectionOf(sites);
      if (wanted < VIOLATED || Arrays.stream(sites).allMatch(cutOff::get)) {
        return;
      }
      int[] arcs = open(sites, true, site -> point.siteValue(site) + point.protectionValue(site));
      List<LightCuts.Path> found = graph.paths(start, 2, NEGLIGIBLE);
      double total = found.stream().mapToDouble(LightCuts.Path::value).sum();
      if (undirected && total < 2 - VIOLATED) {
        for (int[] light : graph.find(start, 2 - VIOLATED, MOST_NESTED, core)) {
          int[] side = sitesIn(light);
          Arrays.stream(side).forEach(cutOff::set);
          cuts.add(withEnds(Cut.builder().leaving(side, 1), side, sites, targets, 2));
        }
      }
      close(arcs);
      if (total < 1 - VIOLATED) {
        // The cluster is not even joined, which the cutsets without a failure mend first.
        return;
      }
      int firstPath = paths + 1;
      for (LightCuts.Path path : found) {
        paths++;
        for (int arc : path.arcs()) {
          if (arc / 2 < point.linkCount()) {
            charge(arc / 2, path.value(), firstPath, total - wanted + VIOLATED, cluster);
          }
        }
      }
    }

    private void charge(int link, double value, int firstPath, double spare, int cluster) {
      for (int duty : index.dutiesAt(link)) {
        if (lastPath[duty] != paths) {
          double before = lastPath[duty] < firstPath ? 0 : lost[duty];
          lastPath[duty] = paths;
          lost[duty] = before + value;
          if (before <= spare && lost[duty] > spare && isWanted(duty, spare)) {
            suspects.computeIfAbsent(duty, key -> new ArrayList<>()).add(cluster);
          }
        }
      }
    }

    /**
     * While a cluster has less than 2 in all, nearly every failure would give a cut, so only links
     * do.
     */
    private boolean isWanted(int duty, double spare) {
      return !index.groups(duty).isEmpty() && (spare > 1 - LEEWAY || duty < point.linkCount());
    }

    private void test(int duty, List<Integer> clusters) {
      Arrays.stream(index.edgesOf(duty)).forEach(graph::block);
      for (BitSet group : index.groups(duty).sets()) {
        IntPredicate counts = site -> group.get(site) && !index.isLost(duty, site);
        if (group.get(core)) {
          int[] sources =
              Arrays.stream(problem.sourceSites())
                  .filter(site -> !index.isLost(duty, site))
                  .toArray();
          testAgainst(duty, clusters, counts, sources);
        } else {
          testPairs(duty, clusters, counts);
        }
      }
      Arrays.stream(index.edgesOf(duty)).forEach(link -> setLink(link, point.linkValue(link)));
    }

    /**
     * The partner is the cluster with most value in the group, and one that is not suspect if there
     * is one.
     */
    private void testPairs(int duty, List<Integer> clusters, IntPredicate counts) {
      Set<Integer> suspect = new HashSet<>(clusters);
      problem.protectedClusters().stream()
          .max(
              Comparator.comparingDouble(
                  cluster ->
                      valueOf(sitesOf(cluster, counts))
                          - (suspect.contains(cluster) ? VIOLATED : 0)))
          .ifPresent(
              partner ->
                  testAgainst(
                      duty,
                      clusters.stream().filter(cluster -> !cluster.equals(partner)).toList(),
                      counts,
                      sitesOf(partner, counts)));
    }

    /**
     * Stops at the first cluster that gives a cut, since the others mostly lie on the same side of
     * it. Under a budget each has a variable of its own, and a few get a cut.
     */
    private void testAgainst(int duty, List<Integer> clusters, IntPredicate counts, int[] targets) {
      int[] ends = open(targets, false, point::siteValue);
      double doubt =
          index.waivers(duty).stream().mapToDouble(point::siteValue).sum()
              + (problem.sources().isEmpty() ? 1 - valueOf(targets) : 0);
      int known = cuts.size();
      int most = problem.budget().isPresent() ? MOST_UNDER_BUDGET : 1;
      for (int at = 0; at < clusters.size() && cuts.size() - known < most; at++) {
        int[] sites = sitesOf(clusters.get(at), counts);
        int[] arcs = open(sites, true, point::protectionValue);
        for (int[] side :
            graph.find(start, protectionOf(sites) - doubt - VIOLATED, MOST_NESTED, core)) {
          cuts.add(cut(duty, sitesIn(side), sites, targets));
        }
        close(arcs);
      }
      close(ends);
    }

    private int[] sitesIn(int[] vertices) {
      return Arrays.stream(vertices).filter(vertex -> vertex < core).sorted().toArray();
    }

    private int[] sitesOf(int cluster, IntPredicate counts) {
      return Arrays.stream(problem.sitesOf(cluster)).filter(counts).toArray();
    }

    private double protectionOf(int[] sites) {
      return Arrays.stream(sites).mapToDouble(point::protectionValue).sum();
    }

    private double valueOf(int[] sites) {
      return Arrays.stream(sites).mapToDouble(point::siteValue).sum();
    }

    private Cut cut(int duty, int[] side, int[] sites, int[] targets) {
      IntPredicate inside = site -> LinkTerm.has(side, site);
      Failure failure = index.duty(duty).hazard().failure();
      Cut.Builder cut = Cut.builder().leaving(side, 1).between(side, index.lostSites(duty), -1);
      for (Link link : failure.links()) {
        if (inside.test(link.from()) != inside.test(link.to())
            && !index.isLost(duty, link.from())
            && !index.isLost(duty, link.to())) {
          cut.link(link.from(), link.to(), -1);
        }
      }
      index.waivers(duty).forEach(site -> cut.site(site, 1));
      return withEnds(cut, side, sites, targets, 1);
    }

    /**
     * Asks for so many links if the side holds the chosen one of the sites, and not that of the
     * targets.
     */
    private Cut withEnds(Cut.Builder cut, int[] side, int[] sites, int[] targets, int links) {
      IntPredicate inside = site -> LinkTerm.has(side, site);
      cut.sites(Arrays.stream(sites).filter(inside).map(problem::protectionOf).toArray(), -links);
      return problem.sources().isEmpty()
          ? cut.sites(Arrays.stream(targets).filter(inside.negate()).toArray(), -links)
              .atLeast(-links)
          : cut.sites(Arrays.stream(targets).filter(inside).toArray(), links).atLeast(0);
    }
  }
}
