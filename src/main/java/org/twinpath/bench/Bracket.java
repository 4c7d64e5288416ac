package org.twinpath.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.SolveResult.Status;

/**
 * What is known of an optimum before a run.
 *
 * @param bound no network is cheaper; infinite if there is no network
 * @param network the cost of a known network, else infinite
 * @param tolerance how far both may be off through rounding
 */
record Bracket(double bound, double network, double tolerance) {
  static final Bracket UNKNOWN = new Bracket(0, Double.POSITIVE_INFINITY, 0);

  /** SCIP's own relative precision when it compares two objective values. */
  private static final double PRECISION = 1e-9;

  Bracket withBound(double value, double rounding) {
    return new Bracket(Math.max(bound, value), network, Math.max(tolerance, rounding));
  }

  Bracket withNetwork(double cost, double rounding) {
    return new Bracket(bound, Math.min(network, cost), Math.max(tolerance, rounding));
  }

  /** This knowledge together with what a result claims. */
  Bracket with(SolveResult result) {
    Double cost = result.cost();
    return withBound(claimedBound(result), 0).withNetwork(cost == null ? network : cost, 0);
  }

  boolean hasNetwork() {
    return Double.isFinite(network);
  }

  boolean isReachedBy(double cost) {
    return hasNetwork() && !exceeds(cost, network);
  }

  /** Each way in which a result contradicts this knowledge, which came from {@code source}. */
  List<String> contradictions(SolveResult result, String source) {
    List<String> faults = new ArrayList<>();
    Double cost = result.cost();
    if (cost != null && exceeds(bound, cost)) {
      String known = Double.isFinite(bound) ? "the bound " + Figures.cost(bound) : "no network";
      faults.add("cost %s, but %s has %s".formatted(Figures.cost(cost), source, known));
    }
    double claimed = claimedBound(result);
    if (hasNetwork() && exceeds(claimed, network)) {
      String claim =
          switch (result.status()) {
            case INFEASIBLE -> "infeasible";
            case OPTIMAL -> "optimal at " + Figures.cost(claimed);
            case FEASIBLE, UNKNOWN -> "bound " + Figures.cost(claimed);
          };
      faults.add("%s, but %s has a network of %s".formatted(claim, source, Figures.cost(network)));
    }
    return faults;
  }

  private static double claimedBound(SolveResult result) {
    if (result.status() == Status.INFEASIBLE) {
      return Double.POSITIVE_INFINITY;
    }
    Double proved = result.status() == Status.OPTIMAL ? result.cost() : null;
    return Stream.of(proved, result.lowerBound(), result.rootBound())
        .mapToDouble(value -> value == null ? 0 : value)
        .max()
        .orElseThrow();
  }

  private boolean exceeds(double value, double limit) {
    return value > limit + tolerance + PRECISION * Math.max(1, limit);
  }
}
