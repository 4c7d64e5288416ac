package org.twinpath.heuristic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;

/** A search that checks every offer, and whose clock is the number of times it is asked to stop. */
final class CheckedSearch implements Search {
  private final Problem problem;
  private final RandomGenerator random;
  final List<Network> improvements = new ArrayList<>();
  Stage stage = Stage.START;
  FractionalPoint relaxation;
  long pollsLeft = Long.MAX_VALUE;

  CheckedSearch(Problem problem, long seed) {
    this.problem = problem;
    random = new SplittableRandom(seed);
  }

  CheckedSearch run(Stage newStage) {
    stage = newStage;
    DefaultHeuristics.all().stream()
        .filter(
            heuristic ->
                heuristic.supports(problem)
                    && heuristic.knownFeatures().containsAll(problem.features()))
        .forEach(heuristic -> heuristic.run(this));
    return this;
  }

  double cost() {
    return best().map(Network::cost).orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public Stage stage() {
    return stage;
  }

  @Override
  public Optional<Network> best() {
    int count = improvements.size();
    return count == 0 ? Optional.empty() : Optional.of(improvements.get(count - 1));
  }

  @Override
  public Optional<FractionalPoint> relaxation() {
    return Optional.ofNullable(relaxation);
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  @Override
  public double secondsLeft() {
    return Math.max(0, pollsLeft) * 1e-5;
  }

  @Override
  public boolean stopped() {
    return --pollsLeft < 0;
  }

  @Override
  public boolean offer(Network network) {
    NetworkChecker.Verdict verdict = NetworkChecker.check(problem, network);
    assertEquals(List.of(), verdict.faults(), problem.instance().name());
    assertEquals(verdict.cost(), network.cost());
    return network.cost() < cost() && improvements.add(network);
  }
}
