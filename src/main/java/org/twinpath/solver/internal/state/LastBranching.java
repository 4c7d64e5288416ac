package org.twinpath.solver.internal.state;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.twinpath.cut.Cut;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;

/**
 * Narrows a node that no bound has closed, no usual branching divides and SCIP cannot finish. Each
 * step decides a link or removes one whole-numbered point, so a tree that falls back on it always
 * ends, and misses no network, however inexact its LPs are.
 */
public final class LastBranching {
  private static final String SOURCE = "branch-and-cut";
  private static final double WHOLE = 1e-6;

  private final SolveState state;
  private final Set<Cut> decided;
  private final List<Link> links;

  /**
   * Takes the node's decisions, and all links that a network cheaper than the incumbent may use.
   */
  public LastBranching(SolveState state, List<Cut> decisions, List<Link> links) {
    this.state = state;
    this.links = links;
    decided = new HashSet<>(decisions);
  }

  /** The decision that a link is not used. */
  public static Cut without(Link link) {
    return Cut.builder().link(link.from(), link.to(), 1).atMost(0);
  }

  public static Cut with(Link link) {
    return Cut.builder().link(link.from(), link.to(), 1).atLeast(1);
  }

  /**
   * One decision for each child; none if the node holds no cheaper network.
   *
   * @param point the solution of the node's LP, if it has one
   * @param cutsAgainst valid cuts that may remove a whole-numbered point which is no network
   */
  public List<Cut> decisions(
      Optional<FractionalPoint> point,
      BiFunction<FractionalPoint, Network, List<Cut>> cutsAgainst) {
    Optional<Cut> removing = point.flatMap(at -> cutAgainst(at, cutsAgainst));
    if (removing.isPresent()) {
      return List.of(removing.get());
    }
    Map<Link, Double> values = point.map(LastBranching::valuesOf).orElse(Map.of());
    ToDoubleFunction<Link> value = link -> values.getOrDefault(link, 0.0);
    // The most fractional link, and failing that one which the point uses.
    Optional<Link> open =
        links.stream()
            .filter(link -> !decided.contains(with(link)) && !decided.contains(without(link)))
            .min(
                Comparator.comparingDouble(
                    link -> Math.abs(value.applyAsDouble(link) - 0.5 - WHOLE)));
    if (open.isEmpty()) {
      offerIfValid(state, network(links.stream().filter(link -> decided.contains(with(link)))));
    }
    return open.map(link -> List.of(without(link), with(link))).orElse(List.of());
  }

  /**
   * A new decision that removes a whole-numbered point and no cheaper network. If the point is a
   * network it is offered, and the decision is no valid cut.
   */
  public Optional<Cut> cutAgainst(
      FractionalPoint point, BiFunction<FractionalPoint, Network, List<Cut>> cutsAgainst) {
    Map<Link, Double> values = valuesOf(point);
    if (!values.values().stream().allMatch(x -> Math.abs(x - Math.rint(x)) < WHOLE)) {
      return Optional.empty();
    }
    values.values().removeIf(x -> x < 0.5);
    Network network = network(values.keySet().stream());
    List<Cut> cuts =
        offerIfValid(state, network)
            ? List.of(anyOther(network))
            : cutsAgainst.apply(point, network);
    return cuts.stream()
        .filter(cut -> cut.violation(point) > WHOLE && !decided.contains(cut))
        .findFirst();
  }

  public static Map<Link, Double> valuesOf(FractionalPoint point) {
    Map<Link, Double> values = new TreeMap<>();
    for (int link = 0; link < point.linkCount(); link++) {
      values.put(new Link(point.from(link), point.to(link)), point.linkValue(link));
    }
    return values;
  }

  /** No cost is negative, so a cheaper network lacks one of this one's links. */
  private static Cut anyOther(Network network) {
    Cut.Builder sum = Cut.builder();
    network.links().forEach(link -> sum.link(link.from(), link.to(), 1));
    return sum.atMost(network.links().size() - 1);
  }

  private Network network(Stream<Link> used) {
    return Network.of(state.problem().instance(), used.toList());
  }

  public static boolean offerIfValid(SolveState state, Network network) {
    boolean valid =
        !network.links().isEmpty() && NetworkChecker.check(state.problem(), network).valid();
    if (valid) {
      state.incumbent().offer(network, SOURCE);
    }
    return valid;
  }
}
