package org.twinpath.solver.internal.cluster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.twinpath.cut.ConnectivityCuts;
import org.twinpath.cut.Cut;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.solver.internal.proof.Multipliers;
import org.twinpath.solver.internal.proof.ProofNode;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.tree.Branching;
import org.twinpath.solver.internal.tree.LastBranching;

/**
 * Does for a solve with a certificate what {@link LastBranching} does for others, by steps that the
 * checker knows. It decides each cluster's site and then each pair of clusters, until the decisions
 * alone cost too much or admit no network. So the tree always ends, however inexact its LPs are.
 */
final class CheckableEnding {
  private final SolveState state;
  private final Problem problem;
  private final LastBranching last;
  private final Candidates candidates;
  private final Set<Cut> decided;
  private final Optional<FractionalPoint> point;

  /** Takes the solution of the node's LP, if it has one. */
  CheckableEnding(
      SolveState state, ClusterLp node, LastBranching last, Optional<FractionalPoint> point) {
    this.last = last;
    this.state = state;
    this.point = point;
    problem = state.problem();
    candidates = node.candidates();
    decided = new HashSet<>(node.decisions());
  }

  /**
   * A branching that decides more. If there is none, the node holds no cheaper network, and {@code
   * proof} has been given the reason.
   *
   * @param links all that such a network may use
   */
  Optional<Branching> next(List<Link> links, ProofNode proof) {
    if (candidates.areContradictory()) {
      proof.settleWith(Multipliers.WITHOUT_COSTS);
      return Optional.empty();
    }
    Optional<Branching> onSites = onSites();
    if (onSites.isPresent()) {
      return onSites;
    }
    Map<Link, Double> values = LastBranching.valuesOf(point);
    List<Link> taken = new ArrayList<>();
    List<Branching> open = new ArrayList<>();
    for (Link link : links) {
      Branching.Subject pair = Branching.Subject.of(problem, link.from(), link.to());
      Branching branching = Branching.onPair(problem, pair, values.getOrDefault(link, 0.0));
      if (decided.contains(branching.up()) || problem.requiredLinks().contains(link)) {
        taken.add(link);
      } else if (!decided.contains(branching.down())) {
        open.add(branching);
      }
    }
    List<Integer> sites =
        IntStream.range(0, problem.siteCount()).filter(candidates::has).boxed().toList();
    Network network = Network.of(problem.instance(), sites, taken);
    last.offerIfValid(network);
    if (network.cost() >= state.incumbent().cost()) {
      proof.settleWith(Multipliers.DECIDED);
      return Optional.empty();
    }
    if (open.isEmpty()) {
      proof.settleWith(refutation(network));
    }
    return open.stream().max(Comparator.comparingDouble(Branching::share));
  }

  /** Parts the most used site of the least decided cluster from that cluster's other sites. */
  private Optional<Branching> onSites() {
    Comparator<Integer> byValue =
        Comparator.comparingDouble(site -> point.map(at -> at.siteValue(site)).orElse(0.0));
    return IntStream.range(0, problem.clusterCount())
        .mapToObj(candidates::sitesOf)
        .filter(sites -> sites.length > 1)
        .flatMap(sites -> IntStream.of(sites).boxed().max(byValue).stream())
        .min(byValue)
        .map(
            site -> {
              int cluster = problem.clusterOf(site);
              int[] others =
                  IntStream.of(problem.sitesOf(cluster)).filter(other -> other != site).toArray();
              return Branching.onSites(new int[] {site}, others, cluster, 0.5);
            });
  }

  /** Why the one network that the decisions leave is not valid. */
  private Multipliers refutation(Network network) {
    List<Cut> cuts = ConnectivityCuts.of(problem, network);
    FractionalPoint whole = FractionalPoint.of(problem, network);
    return cuts.stream()
        .filter(cut -> cut.violation(whole) > 0.5)
        .flatMap(cut -> cut.witness().stream())
        .map(Multipliers::refuting)
        .findFirst()
        .or(
            () ->
                network.sites().stream()
                    .filter(site -> whole.degree(site) > 2)
                    .map(Multipliers::refutingDegree)
                    .findFirst())
        .orElseThrow();
  }
}
