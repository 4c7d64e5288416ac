package org.twinpath.solver;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.twinpath.cut.Cut;
import org.twinpath.cut.Separator;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.heuristic.Search;
import org.twinpath.heuristic.Search.Stage;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;

/**
 * Calls separators and heuristics on behalf of one thread of a solve: timed, counted, and with
 * plug-ins under guard.
 */
final class Toolbox {
  /** Less is within the LP's feasibility tolerance, and adding the cut would change nothing. */
  static final double LEAST_VIOLATION = 1e-5;

  private final Plan plan;
  private final Scoreboard board;
  private final PlugInGuard guard;
  private final SplittableRandom random;

  Toolbox(Plan plan, Scoreboard board) {
    this(plan, board, new PlugInGuard(board), new SplittableRandom(plan.options().seed()));
    if (plan.separators().stream().anyMatch(PlugIn.class::isInstance)) {
      guard.watch();
    }
  }

  private Toolbox(Plan plan, Scoreboard board, PlugInGuard guard, SplittableRandom random) {
    this.plan = plan;
    this.board = board;
    this.guard = guard;
    this.random = random;
  }

  /** A toolbox for another thread, with its own stream of random numbers. */
  Toolbox fork() {
    return new Toolbox(plan, board, guard, random.split());
  }

  Plan plan() {
    return plan;
  }

  Scoreboard board() {
    return board;
  }

  /** The distinct cuts of one separator that {@code point} violates. */
  List<Cut> separate(Separator separator, FractionalPoint point) {
    return separate(separator, point, cut -> cut.violation(point) >= LEAST_VIOLATION);
  }

  /** The distinct cuts of one separator for {@code point} that are {@code wanted}, until a stop. */
  List<Cut> separate(Separator separator, FractionalPoint point, Predicate<Cut> wanted) {
    long start = System.nanoTime();
    Supplier<List<Cut>> call = () -> List.copyOf(separator.separate(point, board));
    List<Cut> found =
        separator instanceof PlugIn
            ? guard.checked(separator.name(), guard.call("separator", separator.name(), call))
            : call.get();
    List<Cut> cuts = new ArrayList<>(new LinkedHashSet<>(found));
    cuts.removeIf(cut -> board.stopped() || !wanted.test(cut));
    board.tally().separation(separator.name(), cuts.size(), (System.nanoTime() - start) / 1e9);
    return cuts;
  }

  /** Runs every heuristic of the plan once, in order. */
  void runHeuristics(Stage stage, @Nullable FractionalPoint relaxation) {
    plan.heuristics().forEach(heuristic -> run(heuristic, stage, relaxation));
  }

  /** Runs one heuristic, and says whether it improved the best network. */
  boolean run(Heuristic heuristic, Stage stage, @Nullable FractionalPoint relaxation) {
    return run(heuristic, stage, relaxation, board);
  }

  /** As above, until {@code stop}, which must include the solve's own stop. */
  boolean run(
      Heuristic heuristic, Stage stage, @Nullable FractionalPoint relaxation, StopSignal stop) {
    if (stop.stopped()) {
      return false;
    }
    Call call = new Call(heuristic, stage, relaxation, stop);
    Supplier<Boolean> code =
        () -> {
          heuristic.run(call);
          return call.improved;
        };
    return heuristic instanceof PlugIn
        ? guard.call("heuristic", heuristic.name(), code)
        : code.get();
  }

  /** One call of a heuristic. */
  private final class Call implements Search {
    private final Heuristic heuristic;
    private final Stage stage;
    private final @Nullable FractionalPoint relaxation;
    private final StopSignal stop;
    private boolean improved;

    Call(Heuristic heuristic, Stage stage, @Nullable FractionalPoint relaxation, StopSignal stop) {
      this.heuristic = heuristic;
      this.stage = stage;
      this.relaxation = relaxation;
      this.stop = stop;
    }

    @Override
    public Problem problem() {
      return plan.problem();
    }

    @Override
    public Stage stage() {
      return stage;
    }

    @Override
    public Optional<Network> best() {
      return board.best();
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
      return board.secondsLeft();
    }

    @Override
    public boolean offer(Network network) {
      boolean better = board.offer(network, heuristic.name());
      improved |= better;
      return better;
    }

    @Override
    public boolean stopped() {
      return stop.stopped();
    }
  }
}
