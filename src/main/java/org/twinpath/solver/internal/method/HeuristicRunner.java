package org.twinpath.solver.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.heuristic.Search;
import org.twinpath.heuristic.Search.Stage;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.state.Threads;

/** Calls heuristics for one thread of a solve, with plug-ins under guard. */
public final class HeuristicRunner {
  private final SolveState state;
  private final PlugInGuard guard;
  private final SplittableRandom random;
  private final List<Heuristic> heuristics;

  public HeuristicRunner(SolveState state, PlugInGuard guard) {
    this(state, guard, new SplittableRandom(state.options().seed()), state.plan().heuristics());
  }

  /** One that runs none of the plan's, for a problem that is known to have no network. */
  public static HeuristicRunner idle(SolveState state, PlugInGuard guard) {
    return new HeuristicRunner(state, guard, new SplittableRandom(0), List.of());
  }

  private HeuristicRunner(
      SolveState state, PlugInGuard guard, SplittableRandom random, List<Heuristic> heuristics) {
    this.heuristics = heuristics;
    this.state = state;
    this.guard = guard;
    this.random = random;
  }

  /**
   * Runs a task with this runner, and another on each further thread that the options allow, with
   * random numbers of its own. The solve has stopped when this returns.
   */
  public void onAllThreads(Consumer<HeuristicRunner> first, Consumer<HeuristicRunner> further) {
    List<Runnable> tasks = new ArrayList<>();
    for (int thread = 1; thread < state.options().threads(); thread++) {
      HeuristicRunner own = new HeuristicRunner(state, guard, random.split(), heuristics);
      tasks.add(() -> further.accept(own));
    }
    Threads.search(state.termination(), () -> first.accept(this), tasks);
  }

  /** Runs every heuristic of the plan once, in order. */
  public void runAll(Stage stage, @Nullable FractionalPoint relaxation) {
    runAll(stage, relaxation, state.termination());
  }

  /** As above, until {@code stop}, which must include the solve's own stop. */
  public void runAll(Stage stage, @Nullable FractionalPoint relaxation, StopSignal stop) {
    heuristics.forEach(heuristic -> run(heuristic, stage, relaxation, stop));
  }

  /** Runs one heuristic, and says whether it improved the incumbent. */
  public boolean run(Heuristic heuristic, Stage stage, @Nullable FractionalPoint relaxation) {
    return run(heuristic, stage, relaxation, state.termination());
  }

  private boolean run(
      Heuristic heuristic, Stage stage, @Nullable FractionalPoint relaxation, StopSignal stop) {
    if (stop.stopped()) {
      return false;
    }
    // One call of the heuristic.
    class Call implements Search {
      private boolean improved;

      @Override
      public Problem problem() {
        return state.problem();
      }

      @Override
      public Stage stage() {
        return stage;
      }

      @Override
      public Optional<Network> best() {
        return state.incumbent().network();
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
        return state.termination().secondsLeft();
      }

      @Override
      public boolean offer(Network network) {
        boolean better = state.incumbent().offer(network, heuristic.name());
        improved |= better;
        return better;
      }

      @Override
      public boolean stopped() {
        return stop.stopped();
      }
    }

    Call call = new Call();
    Supplier<Boolean> code =
        () -> {
          heuristic.run(call);
          return call.improved;
        };
    return heuristic instanceof PlugIn
        ? guard.call("heuristic", heuristic.name(), code)
        : code.get();
  }
}
