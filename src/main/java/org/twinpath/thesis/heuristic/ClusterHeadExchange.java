package org.twinpath.thesis.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.heuristic.Search;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.thesis.graph.WeightedEdge;

/**
 * Best-improvement descent from the best network in the cluster-head exchange neighbourhood
 * (section 5.3.1 of the thesis). A move gives one cluster another site and keeps which clusters are
 * linked, and takes O(n) to find.
 *
 * <p>It honours every constraint: the network's shape stays, and the end of a required link has no
 * usable alternative.
 */
public final class ClusterHeadExchange implements Heuristic {
  @Override
  public String name() {
    return "cluster-head-exchange";
  }

  @Override
  public void run(Search search) {
    search.best().ifPresent(best -> search.offer(descend(search.problem(), best, search)));
  }

  /** A local optimum, or the network reached at the stop. */
  static Network descend(Problem problem, Network start, StopSignal stop) {
    Frame frame = Frame.of(problem, start);
    int[] heads = new int[problem.clusterCount()];
    Arrays.setAll(heads, frame::head);
    List<WeightedEdge> edges = frame.edgesOf(start);
    List<List<Integer>> linked = new ArrayList<>();
    Arrays.stream(heads).forEach(head -> linked.add(new ArrayList<>()));
    for (WeightedEdge edge : edges) {
      linked.get(edge.u()).add(edge.v());
      linked.get(edge.v()).add(edge.u());
    }
    boolean moved = true;
    while (moved && !stop.stopped()) {
      moved = makeBestMove(problem, heads, linked);
    }
    return new Frame(problem, heads).network(edges).orElseThrow();
  }

  private static boolean makeBestMove(Problem problem, int[] heads, List<List<Integer>> linked) {
    double[] present = new double[heads.length];
    Arrays.setAll(present, cluster -> price(problem, heads[cluster], heads, linked.get(cluster)));
    int bestSite = -1;
    double bestGain = 0;
    for (int site = 0; site < problem.siteCount(); site++) {
      int cluster = problem.clusterOf(site);
      double price = price(problem, site, heads, linked.get(cluster));
      if (present[cluster] - price > bestGain && Gain.isReal(present[cluster], price)) {
        bestGain = present[cluster] - price;
        bestSite = site;
      }
    }
    if (bestSite >= 0) {
      heads[problem.clusterOf(bestSite)] = bestSite;
    }
    return bestSite >= 0;
  }

  /** What a site costs as its cluster's head; infinite if it is unusable or lacks a link. */
  private static double price(Problem problem, int site, int[] heads, List<Integer> linked) {
    double price = problem.openingCost(site);
    for (int cluster : linked) {
      price += problem.cost(site, heads[cluster]);
    }
    return price;
  }
}
