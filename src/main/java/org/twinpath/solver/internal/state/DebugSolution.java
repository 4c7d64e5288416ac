package org.twinpath.solver.internal.state;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.twinpath.cut.Cut;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;

/**
 * A known optimal network against which a test has every step of a solve checked, after SCIP's
 * debug solution. A wrong step then fails where it is made, even if a heuristic or a tie would have
 * hidden it from the result. Without such a network every check passes at once.
 *
 * <p>A cut must always hold for it. Bounds and fixings only promise to keep networks that beat the
 * incumbent, so they are checked while it does, and only in the nodes whose decisions it satisfies.
 */
public final class DebugSolution {
  /** A network is a whole-numbered point, so only a coefficient's rounding is excused. */
  private static final double TOLERANCE = 1e-6;

  private record Optimum(Network network, FractionalPoint point) {}

  private final Problem problem;
  private final Optional<Optimum> optimum;
  private final Incumbent incumbent;
  private final CostGrid grid;

  DebugSolution(Problem problem, @Nullable Network network, Incumbent incumbent, CostGrid grid) {
    this.grid = grid;
    this.problem = problem;
    this.incumbent = incumbent;
    optimum = Optional.ofNullable(network).map(n -> new Optimum(n, FractionalPoint.of(problem, n)));
  }

  public Optional<Network> network() {
    return optimum.map(Optimum::network);
  }

  /** The checks against what is left of the network when its leaves are removed again and again. */
  public DebugSolution withoutLeaves() {
    if (optimum.isEmpty()) {
      return this;
    }
    FractionalPoint point = optimum.get().point();
    List<Link> links = optimum.get().network().links();
    List<Link> inner =
        links.stream()
            .filter(link -> point.degree(link.from()) > 1 && point.degree(link.to()) > 1)
            .toList();
    DebugSolution pruned =
        new DebugSolution(problem, Network.of(problem.instance(), inner), incumbent, grid);
    return inner.size() == links.size() ? pruned : pruned.withoutLeaves();
  }

  public void checkCuts(String family, List<Cut> cuts) {
    if (optimum.isPresent()) {
      for (Cut cut : cuts) {
        if (cut.violation(optimum.get().point()) > TOLERANCE) {
          throw failure("The " + family + " cut " + cut.describe(problem.instance()));
        }
      }
    }
  }

  /** Checks the bound of the node with these decisions. A closed node has an infinite one. */
  public void checkBound(List<Cut> decisions, double bound) {
    if (isStillWantedIn(decisions)
        && grid.roundUp(bound) > cost() * (grid.isExact(cost()) ? 1 : 1 + CostGrid.TOLERANCE)) {
      throw failure("The bound " + bound + " at depth " + decisions.size());
    }
  }

  /** Checks the links that fixing has left to the node with these decisions. */
  public void checkFixing(List<Cut> decisions, Predicate<Link> isLeft) {
    if (isStillWantedIn(decisions)) {
      for (Link link : optimum.orElseThrow().network().links()) {
        if (!isLeft.test(link)) {
          throw failure("Fixing " + link + " at depth " + decisions.size());
        }
      }
    }
  }

  private boolean isStillWantedIn(List<Cut> decisions) {
    return optimum.isPresent()
        && cost() < grid.proved(grid.proved(incumbent.cost()))
        && decisions.stream().allMatch(cut -> cut.violation(optimum.get().point()) <= TOLERANCE);
  }

  private double cost() {
    return optimum.orElseThrow().network().cost();
  }

  private AssertionError failure(String step) {
    return new AssertionError(
        "%s removes the debug solution of %s, which costs %s."
            .formatted(step, problem.instance().name(), cost()));
  }
}
