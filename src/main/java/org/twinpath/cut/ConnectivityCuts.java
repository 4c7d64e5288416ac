package org.twinpath.cut;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.twinpath.graph.CapacityGraph;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;

/**
 * The cutsets and node cutsets, on whole clusters, that remove a network which does not survive a
 * failure. They are valid only where every cluster is protected.
 */
public final class ConnectivityCuts {
  private static final int NO_CLUSTER = -1;

  private ConnectivityCuts() {}

  /** At least one violated cut, if the network has one site per cluster but fails to survive. */
  public static List<Cut> of(Problem problem, Network network) {
    List<BitSet> parts = parts(problem, network, NO_CLUSTER, link -> true);
    NetworkChecker.Verdict verdict = NetworkChecker.check(problem, network);
    if (parts.size() == 1) {
      parts = parts(problem, network, NO_CLUSTER, link -> !verdict.criticalLinks().contains(link));
    }
    List<Cut> cuts = new ArrayList<>();
    if (parts.size() > 1) {
      parts.forEach(part -> cuts.add(Witness.Cutset.ofClusters(problem, part).cut(problem)));
    } else if (problem.survivesSiteLoss()) {
      for (int site : verdict.criticalSites()) {
        int hub = problem.clusterOf(site);
        Predicate<Link> elsewhere = link -> link.from() != site && link.to() != site;
        for (BitSet part : parts(problem, network, hub, elsewhere)) {
          cuts.add(Witness.Cutset.ofClusters(problem, part, hub).cut(problem));
        }
      }
    }
    return cuts;
  }

  /** The clusters that the kept links join, for each such group without {@code hub}. */
  private static List<BitSet> parts(
      Problem problem, Network network, int hub, Predicate<Link> kept) {
    CapacityGraph.Builder graph = CapacityGraph.undirected(problem.clusterCount());
    network.links().stream()
        .filter(kept)
        .forEach(
            link -> graph.add(problem.clusterOf(link.from()), problem.clusterOf(link.to()), 1));
    return graph.build().components(edge -> true).parts().stream()
        .filter(part -> part.nextSetBit(0) != hub)
        .toList();
  }
}
