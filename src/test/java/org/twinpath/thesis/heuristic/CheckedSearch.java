package org.twinpath.thesis.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.heuristic.Search;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;

/** A search that holds every offer against the checker, cheaper or not, and records it. */
final class CheckedSearch implements Search {
  final List<Network> offers = new ArrayList<>();
  long polls;
  long pollsBeforeStop = Long.MAX_VALUE;

  private final Problem problem;
  private final RandomGenerator random = new SplittableRandom(1);
  private Optional<Network> best;

  CheckedSearch(Problem problem, Optional<Network> start) {
    this.problem = problem;
    best = start;
  }

  static CheckedSearch after(Heuristic heuristic, Problem problem, Optional<Network> start) {
    CheckedSearch search = new CheckedSearch(problem, start);
    heuristic.run(search);
    return search;
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public Stage stage() {
    return Stage.START;
  }

  @Override
  public Optional<Network> best() {
    return best;
  }

  @Override
  public Optional<FractionalPoint> relaxation() {
    return Optional.empty();
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  @Override
  public double secondsLeft() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean stopped() {
    return polls++ >= pollsBeforeStop;
  }

  @Override
  public boolean offer(Network network) {
    NetworkChecker.Verdict verdict = NetworkChecker.check(problem, network);
    assertThat(verdict.faults()).as(problem.instance().name()).isEmpty();
    assertThat(network.cost()).isEqualTo(verdict.cost());
    offers.add(network);
    boolean cheaper = best.isEmpty() || network.cost() < best.get().cost();
    best = cheaper ? Optional.of(network) : best;
    return cheaper;
  }
}
