package org.twinpath.solver.internal.state;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.ExistingLinks;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.model.duty.Budget;
import org.twinpath.model.duty.Coverage;
import org.twinpath.solver.SolveException;

/**
 * The cheapest network known or, under a planner's budget, the cheapest of those that protect the
 * most. Every network enters through the checker here. Thread-safe.
 */
public final class Incumbent {
  /** Hears of the valid networks that are offered, under the solve's lock. */
  @FunctionalInterface
  public interface Observer {
    /** Called before a network is taken. It throws if the network exposes a wrong cut or bound. */
    void examine(Network network, String source);

    /** Called after it is taken. */
    default void improved() {}
  }

  private final Problem problem;
  private final CostGrid grid;
  private final Termination termination;
  private final SolveLog log;
  private final StatisticsCollector statistics;
  private final Deque<Observer> observers = new ArrayDeque<>();
  private volatile @Nullable Network best;

  /** The most that a network of interest costs. */
  private final double ceiling;

  /** The budget under which networks are ranked by their importance first, if there is one. */
  private final @Nullable Budget ranking;

  private volatile Worth worth = new Worth(0, 0);

  /**
   * The steps of importance that a network protects, and those of them that keep unavoidable weak
   * points.
   */
  public record Worth(long steps, long excused) {}

  Incumbent(
      Problem problem,
      CostGrid grid,
      Termination termination,
      SolveLog log,
      StatisticsCollector statistics) {
    this.problem = problem;
    this.grid = grid;
    this.termination = termination;
    this.log = log;
    this.statistics = statistics;
    ceiling = problem.budget().map(Budget::ceiling).orElse(Double.POSITIVE_INFINITY);
    ranking = problem.budget().filter(budget -> budget.quota().isEmpty()).orElse(null);
  }

  /** That of the best network under a planner's budget, and otherwise nothing. */
  public Worth worth() {
    return worth;
  }

  private Worth worthOf(Network network) {
    if (ranking == null) {
      return worth;
    }
    BitSet covered = Coverage.of(problem.duties().owed(), network).sites(any -> true);
    long steps = ranking.stepsOf(covered);
    if (problem.failures().excuseUnavoidable()) {
      covered.and(Coverage.of(problem.duties().asked(), network).sites(any -> true));
    }
    return new Worth(steps, steps - ranking.stepsOf(covered));
  }

  public Optional<Network> network() {
    return Optional.ofNullable(best);
  }

  /** Infinite while there is no network. */
  public double cost() {
    Network network = best;
    return network == null ? Double.POSITIVE_INFINITY : network.cost();
  }

  /** A computed bound above this rules out a cheaper network. */
  public double cutoff() {
    return Math.min(grid.cutoff(cost()), grid.cutoffAbove(ceiling));
  }

  /** Whether networks that cost at least {@code unroundedBound} cannot beat this one. */
  public boolean rulesOut(double unroundedBound) {
    return grid.meets(grid.roundUp(unroundedBound), cost()) || isBeyondBudget(unroundedBound);
  }

  boolean isBeyondBudget(double unroundedBound) {
    return unroundedBound > grid.cutoffAbove(ceiling);
  }

  /** Whether SCIP cannot be trusted to rule out a network that is one step cheaper. */
  public boolean isBeyondScip() {
    return grid.isFine(Math.min(cost(), ceiling));
  }

  /**
   * Adds an observer, which is asked before the earlier ones: a plug-in's guard can name the wrong
   * cut, where the bound can only say that there is one.
   */
  public void addObserver(Observer observer) {
    synchronized (log) {
      observers.addFirst(observer);
    }
  }

  /**
   * Takes a network, with the free existing links that it reaches, if it beats the best, and says
   * whether it was.
   *
   * @throws SolveException if it is cheaper but invalid, or shows that the bound was wrong
   */
  public boolean offer(Network offered, String source) {
    if (offered.cost() > ceiling || (ranking == null && offered.cost() >= cost())) {
      return false;
    }
    Network network;
    List<String> faults;
    try {
      network = Network.of(problem.instance(), offered.sites(), offered.links());
      faults = NetworkChecker.check(problem, network).faults();
    } catch (IndexOutOfBoundsException cause) {
      throw new SolveException(
          source + " offered a network with a site that does not exist.", cause);
    }
    if (!faults.isEmpty()) {
      throw new SolveException(source + " offered an invalid network. " + faults.get(0));
    }
    Network whole = ExistingLinks.addTo(problem, network);
    Worth its = worthOf(whole);
    synchronized (log) {
      return (best == null || its.steps >= worth.steps) && accept(whole, its, source);
    }
  }

  private boolean accept(Network network, Worth its, String source) {
    observers.forEach(observer -> observer.examine(network, source));
    if ((network.cost() >= cost() && its.steps == worth.steps) || termination.isProved()) {
      return false;
    }
    best = network;
    worth = its;
    statistics.incumbent(source);
    log.incumbent(network, source);
    observers.forEach(Observer::improved);
    return true;
  }
}
