package org.twinpath.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.Progress.Phase;
import org.twinpath.solver.SolveResult.StopReason;

/**
 * What a solve knows: its best network, its bound, and whether it should stop. Every network enters
 * through the checker here, and "proved" is never a phase's claim but follows from the bound
 * meeting the cost. Shared by the solve's threads.
 */
final class Scoreboard implements Scope, StopSignal {
  private final Problem problem;
  private final SolveOptions options;
  private final long startNanos;
  private final CostGrid grid;
  private final Tally tally = new Tally();

  private volatile @Nullable Network best;
  private volatile @Nullable StopReason stopReason;
  private volatile double bound = Double.NEGATIVE_INFINITY;
  private SolveListener listener;
  private @Nullable Double relaxation;
  private @Nullable Double rootBound;
  private Phase phase = Phase.HEURISTIC;
  private double phaseStart;
  private long nodes;
  private final List<Witness> witnesses = new ArrayList<>();

  /** Examines each valid network that the solve gets to know. */
  @FunctionalInterface
  interface Witness {
    void see(Network network);
  }

  Scoreboard(Problem problem, SolveOptions options, SolveListener listener, long startNanos) {
    this.problem = problem;
    this.options = options;
    this.listener = listener;
    this.startNanos = startNanos;
    grid = CostGrid.of(problem);
  }

  Problem problem() {
    return problem;
  }

  CostGrid grid() {
    return grid;
  }

  Tally tally() {
    return tally;
  }

  double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  double secondsLeft() {
    return Math.max(0, options.timeLimit() - seconds());
  }

  Optional<Network> best() {
    return Optional.ofNullable(best);
  }

  /** The cost of the best network; infinite while there is none. */
  double cost() {
    Network network = best;
    return network == null ? Double.POSITIVE_INFINITY : network.cost();
  }

  /** The bound so far: negative infinity before the first, positive if there is no network. */
  double bound() {
    return bound;
  }

  /** A computed bound above this rules out a network cheaper than the best. */
  double cutoff() {
    return grid.cutoff(cost());
  }

  /** Whether networks that cost at least {@code unroundedBound} cannot beat the best one. */
  boolean rulesOut(double unroundedBound) {
    return CostGrid.meets(grid.roundUp(unroundedBound), cost());
  }

  synchronized void addWitness(Witness witness) {
    witnesses.add(witness);
    best().ifPresent(witness::see);
  }

  /**
   * Takes a network if it is cheaper than the best, and says whether it was.
   *
   * @throws SolveException if it is cheaper but invalid, or shows that the bound was wrong
   */
  boolean offer(Network offered, String source) {
    if (offered.cost() >= cost()) {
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
    return accept(network, source);
  }

  private synchronized boolean accept(Network network, String source) {
    witnesses.forEach(witness -> witness.see(network));
    if (network.cost() < bound * (1 - CostGrid.TOLERANCE)) {
      throw new SolveException(
          "%s found a valid network of cost %s, below the bound %s: a cut in use is not valid."
              .formatted(source, network.cost(), bound));
    }
    // A network within the tolerance below the bound is taken, and ends the solve. Without it the
    // search that found it would go on to prove a dearer one.
    if (network.cost() >= cost() || stopReason == StopReason.PROVED) {
      return false;
    }
    best = network;
    tally.incumbent(source);
    listener.incumbent(seconds(), network, source);
    log("Network of cost " + LogText.number(network.cost()) + " from " + source);
    checkGap();
    return true;
  }

  /**
   * Takes a bound on the networks that are cheaper than the best one, which makes the lesser of the
   * two a bound on all. Infinity says that there is no such network.
   */
  @Override
  public synchronized void raiseBound(double unrounded) {
    double rounded = Math.min(cost(), Math.max(0, grid.roundUp(unrounded)));
    if (rounded > bound) {
      bound = rounded;
      checkGap();
    }
  }

  private void checkGap() {
    if (CostGrid.meets(bound, cost())) {
      bound = cost();
      stopReason = StopReason.PROVED;
    } else if (best != null && cost() - bound <= options.gap() * cost()) {
      stop(StopReason.GAP);
    }
  }

  /** Asks all work to stop. The first reason stays, unless a proof still comes in. */
  synchronized void stop(StopReason reason) {
    if (stopReason == null) {
      stopReason = reason;
    }
  }

  @Override
  public boolean stopped() {
    return stopReason != null;
  }

  Optional<StopReason> stopReason() {
    return Optional.ofNullable(stopReason);
  }

  /** Begins a phase. Entering the tree fixes the root bound. */
  synchronized void enter(Phase next) {
    if (next != phase) {
      closePhase();
      rootBound = next == Phase.TREE ? boundAtRoot() : rootBound;
      phase = next;
      log("Phase: " + OptionText.of(next));
      countNodes(1);
    }
  }

  /** Books the time of the current phase so far. */
  synchronized void closePhase() {
    double now = seconds();
    tally.phase(OptionText.of(phase), now - phaseStart);
    phaseStart = now;
  }

  @Override
  public long nodeLimit() {
    return options.nodeLimit().orElse(Long.MAX_VALUE);
  }

  @Override
  public synchronized void countNodes(long total) {
    nodes = Math.max(nodes, total);
  }

  synchronized Progress progress() {
    Double root = phase == Phase.ROOT ? boundAtRoot() : rootBound;
    Double cost = best().map(Network::cost).orElse(null);
    return new Progress(seconds(), phase, cost, knownBound(), root, nodes, tally.cuts());
  }

  synchronized void reportProgress() {
    listener.progress(progress());
  }

  synchronized void reportPlugIn(String name, boolean running) {
    listener.plugIn(name, running);
  }

  synchronized void log(String line) {
    listener.log(String.format(Locale.ROOT, "%8.2f s  %s", seconds(), line));
  }

  /** Takes the value of the root's LP, which is then reported as it is, without rounding up. */
  synchronized void noteRelaxation(double value) {
    relaxation = Double.isFinite(value) ? Double.valueOf(Math.max(0, value)) : relaxation;
  }

  /** The solve has returned, so the listener hears nothing from a thread that is winding down. */
  synchronized void mute() {
    listener = SolveListener.NONE;
  }

  private @Nullable Double boundAtRoot() {
    return relaxation == null ? knownBound() : Double.valueOf(Math.min(relaxation, bound));
  }

  private @Nullable Double knownBound() {
    return Double.isFinite(bound) ? bound : null;
  }
}
