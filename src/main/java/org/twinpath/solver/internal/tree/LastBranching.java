package org.twinpath.solver.internal.tree;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.twinpath.cut.Cut;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.solver.internal.state.SolveState;

/**
 * Narrows a node that no bound has closed, no usual branching divides and SCIP cannot finish. Each
 * step decides a link or removes one whole-numbered point, so a tree that falls back on it always
 * ends, and misses no network, however inexact its LPs are.
 */
public final class LastBranching {
  private static final double WHOLE = 1e-6;

  private final Problem problem;
  private final Enforcement enforcement;
  private final Set<Cut> decided;
  private final List<Link> links;

  LastBranching(SolveState state, NodeRelaxation node) {
    problem = state.problem();
    enforcement = new Enforcement(state);
    decided = new HashSet<>(node.decisions());
    links = node.links();
  }

  /** The decision that a link is not used. */
  public static Cut without(Link link) {
    return Cut.builder().link(link.from(), link.to(), 1).atMost(0);
  }

  /** The decision that a link is used. */
  public static Cut with(Link link) {
    return Cut.builder().link(link.from(), link.to(), 1).atLeast(1);
  }

  /**
   * A new decision that removes a whole-numbered point and no cheaper network. If the point is a
   * network it is offered, and the decision is then no valid cut.
   */
  Optional<Cut> cutAgainst(FractionalPoint point) {
    return enforcement.networkAt(point, WHOLE).stream()
        .map(
            network ->
                offerIfValid(network)
                    ? List.of(anyOther(network))
                    : enforcement.cutsAgainst(point, network))
        .flatMap(List::stream)
        .filter(cut -> cut.violation(point) > WHOLE && !decided.contains(cut))
        .findFirst();
  }

  /**
   * The two decisions on the most fractional open link, or failing that on one which the solution
   * uses. Once all links are decided there are none, and the one network that is left is offered.
   */
  List<Cut> onLink(Optional<FractionalPoint> solution) {
    Map<Link, Double> values = valuesOf(solution);
    Optional<Link> open =
        links.stream()
            .filter(link -> !decided.contains(with(link)) && !decided.contains(without(link)))
            .min(
                Comparator.comparingDouble(
                    link -> Math.abs(values.getOrDefault(link, 0.0) - 0.5 - WHOLE)));
    if (open.isEmpty()) {
      offerIfValid(
          problem.networkOf(links.stream().filter(link -> decided.contains(with(link))).toList()));
    }
    return open.map(link -> List.of(without(link), with(link))).orElse(List.of());
  }

  /** Offers a network to the incumbent if it is valid, and returns whether it is. */
  public boolean offerIfValid(Network network) {
    return enforcement.offerIfValid(network);
  }

  /** The value of each link that a solution uses. */
  public static Map<Link, Double> valuesOf(Optional<FractionalPoint> solution) {
    Map<Link, Double> values = new HashMap<>();
    solution.ifPresent(
        point -> {
          for (int link = 0; link < point.linkCount(); link++) {
            values.put(new Link(point.from(link), point.to(link)), point.linkValue(link));
          }
        });
    return values;
  }

  /** No cost is negative, so a cheaper network lacks one of this network's links. */
  private static Cut anyOther(Network network) {
    Cut.Builder sum = Cut.builder();
    network.links().forEach(link -> sum.link(link.from(), link.to(), 1));
    return sum.atMost(network.links().size() - 1);
  }
}
