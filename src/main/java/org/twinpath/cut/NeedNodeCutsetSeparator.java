package org.twinpath.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.twinpath.graph.LightCuts;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;

/**
 * Node cutsets between two clusters i and j of one protected group, where the loss of a site must
 * be survived. For any partition of the sites into S, W and T:
 *
 * <pre>x(S : T) + y(W) ≥ 2 (y(S ∩ V_i) + y(T ∩ V_j) − 1)</pre>
 *
 * The right side is 2 if the chosen site of i is in S and that of j in T, and otherwise 0 or less.
 * By Menger's theorem two paths then join them that share no other site, and each uses a link from
 * S to T or a site of W.
 *
 * <p>It finds a cut for every point that violates one of these but no {@link NeedCutsetSeparator
 * cutset}, by flows in which each site is an arc of capacity y. In a group of single sites each
 * sends its flow to those before it, of which each takes one unit (Even, 1975), so the searches are
 * local. Otherwise each cluster is tested against two others.
 */
public final class NeedNodeCutsetSeparator extends CutFamily {
  public NeedNodeCutsetSeparator() {
    super(
        "need-node-cutset", Trait.CREEP_FLOW, Trait.HOLDS_FOR_CORE, Trait.LAST_RESORT, Trait.NEEDS);
  }

  @Override
  public List<Cut> separate(FractionalPoint point, StopSignal stop) {
    Problem problem = point.problem();
    Flows flows = new Flows(point);
    for (List<Integer> group : problem.protectedGroups()) {
      List<Integer> order = ClusterFlows.shuffled(group, point);
      boolean singles = order.stream().allMatch(cluster -> problem.sitesOf(cluster).length == 1);
      flows.testPair(order.get(1), order.get(0));
      for (int at = 2; at < order.size() && !stop.stopped(); at++) {
        if (singles) {
          flows.testAgainstEarlier(order, at);
        } else {
          flows.testPair(order.get(at), order.get(0));
          flows.testPair(order.get(at), order.get(1));
        }
      }
      order.forEach(cluster -> flows.graph.setSink(exit(problem.sitesOf(cluster)[0]), false));
    }
    return flows.cuts;
  }

  private static int entry(int site) {
    return 2 * site;
  }

  private static int exit(int site) {
    return 2 * site + 1;
  }

  /** The support, with each site split into an entry and an exit. */
  private static final class Flows {
    private final FractionalPoint point;
    private final Problem problem;
    private final LightCuts graph;
    private final int source;
    private final int sink;
    private final List<Cut> cuts = new ArrayList<>();

    Flows(FractionalPoint point) {
      this.point = point;
      problem = point.problem();
      source = 2 * problem.siteCount();
      sink = source + 1;
      graph = new LightCuts(sink + 1);
      graph.setSink(sink, true);
      for (int site = 0; site < problem.siteCount(); site++) {
        graph.add(entry(site), exit(site), point.siteValue(site), 0);
      }
      for (int link = 0; link < point.linkCount(); link++) {
        graph.add(exit(point.from(link)), entry(point.to(link)), point.linkValue(link), 0);
        graph.add(exit(point.to(link)), entry(point.from(link)), point.linkValue(link), 0);
      }
    }

    void testPair(int from, int to) {
      List<Integer> arcs = new ArrayList<>();
      for (int site : problem.sitesOf(from)) {
        arcs.add(graph.add(source, exit(site), 2 * point.siteValue(site), 0));
      }
      for (int site : problem.sitesOf(to)) {
        arcs.add(graph.add(entry(site), sink, 2 * point.siteValue(site), 0));
      }
      collect(source, from, List.of(to));
      arcs.forEach(arc -> graph.setCapacity(arc, 0));
    }

    void testAgainstEarlier(List<Integer> order, int at) {
      graph.setSink(exit(problem.sitesOf(order.get(at - 2))[0]), true);
      graph.setSink(exit(problem.sitesOf(order.get(at - 1))[0]), true);
      collect(exit(problem.sitesOf(order.get(at))[0]), order.get(at), order.subList(0, 2));
    }

    /** Of the clusters {@code beyond}, one is not in W. */
    private void collect(int start, int from, List<Integer> beyond) {
      for (int[] reached : graph.find(start, 2 - ClusterFlows.VIOLATED, 1, 0)) {
        BitSet near = new BitSet();
        BitSet between = new BitSet();
        Arrays.stream(reached)
            .filter(v -> v < source)
            .forEach(v -> (v == exit(v / 2) ? near : between).set(v / 2));
        between.andNot(near);
        if (!between.isEmpty()) {
          int to =
              beyond.get(between.get(problem.sitesOf(beyond.get(0))[0]) ? beyond.size() - 1 : 0);
          cuts.add(cut(near, between, from, to));
        }
      }
    }

    private Cut cut(BitSet near, BitSet between, int from, int to) {
      int[] s = near.stream().toArray();
      int[] w = between.stream().toArray();
      int[] farSitesOfTo =
          Arrays.stream(problem.sitesOf(to)).filter(u -> !near.get(u) && !between.get(u)).toArray();
      return Cut.builder()
          .leaving(s, 1)
          .between(s, w, -1)
          .sites(w, 1)
          .sites(ClusterFlows.within(problem, s, from), -2)
          .sites(farSitesOfTo, -2)
          .atLeast(-2);
    }
  }
}
