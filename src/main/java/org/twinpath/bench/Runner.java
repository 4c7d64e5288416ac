package org.twinpath.bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.model.Protection;
import org.twinpath.model.StopSignal;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;
import org.twinpath.solver.Certificate;
import org.twinpath.solver.SolveException;
import org.twinpath.solver.SolveListener;
import org.twinpath.solver.SolveOption;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveRequest;
import org.twinpath.solver.SolveResult;

/**
 * Measures solves one at a time in this process. It holds each result against the checker, the
 * reference values and its earlier results for the same problem.
 */
public final class Runner {
  /** A warm-up is shared among at least this many solves, so that it sees their ends too. */
  private static final int WARM_UP_SOLVES = 3;

  /** The solver under measurement. */
  @FunctionalInterface
  public interface Subject {
    SolveResult solve(SolveRequest request);
  }

  private record Question(
      Instance instance, Survivability survivability, Topology topology, Protection protection) {}

  private final Subject solver;
  private final double warmUpSeconds;
  private final StopSignal stop;
  private final Consumer<String> notes;
  private final Map<Question, Bracket> earlier = new HashMap<>();
  private int failures;

  /**
   * Creates a runner.
   *
   * @param warmUpSeconds spent on each set of options before it is measured
   * @param stop cancels the running solve, and ends the series
   * @param notes hears of each fault and each refusal
   */
  public Runner(Subject solver, double warmUpSeconds, StopSignal stop, Consumer<String> notes) {
    this.solver = solver;
    this.warmUpSeconds = warmUpSeconds;
    this.stop = stop;
    this.notes = notes;
  }

  /** The number of runs that failed a check so far. */
  public int failures() {
    return failures;
  }

  boolean stopped() {
    return stop.stopped();
  }

  /** Solves the suite's instances in turn, unmeasured, so that the JIT compiles the solver. */
  void warmUp(Suite suite, SolveOptions options) {
    Stopwatch watch = new Stopwatch();
    double limit = Math.min(options.timeLimit(), warmUpSeconds / WARM_UP_SOLVES);
    for (int turn = 0; watch.seconds() < warmUpSeconds && !stopped(); turn++) {
      SolveRequest request =
          new SolveRequest(
              suite.samples().get(turn % suite.size()).instance(),
              options.with(SolveOption.TIME_LIMIT, limit).with(SolveOption.SEED, -1 - turn));
      try {
        solver.solve(request.withCancel(stop));
      } catch (RuntimeException reportedByTheMeasuredRun) {
        return;
      }
    }
  }

  Run run(Sample sample, Variant variant) {
    return run(sample, variant, false);
  }

  Run run(Sample sample, Variant variant, boolean untilFirstNetwork) {
    SolveOptions options = variant.options();
    PeakMemory memory = PeakMemory.start();
    Stopwatch watch = new Stopwatch();
    StopSignal cancel = () -> stopped() || (untilFirstNetwork && watch.firstNetwork != null);
    SolveResult result = null;
    String refusal = null;
    List<String> faults = new ArrayList<>();
    try {
      result = solver.solve(new SolveRequest(sample.instance(), options, null, watch, cancel));
    } catch (InvalidInputException refused) {
      refusal = String.valueOf(refused.getMessage());
    } catch (RuntimeException failed) {
      faults.add(failed instanceof SolveException ? "" + failed.getMessage() : failed.toString());
    }
    double seconds = watch.seconds();
    Optional<Double> peak = memory.megabytes();
    Optional<CheckedCertificate> certificate = Optional.empty();
    if (result != null) {
      faults.addAll(check(sample, options, result));
      if (options.certificate()) {
        Problem problem = options.problemOf(sample.instance());
        certificate =
            Optional.of(CheckedCertificate.of(problem, result, watch.gzipped.toByteArray()));
        faults.addAll(certificate.get().faults());
      }
    }
    String where = "%s, %s, seed %s: ".formatted(sample.name(), variant.name(), options.seed());
    faults.forEach(fault -> notes.accept("FAILED " + where + fault));
    if (refusal != null) {
      notes.accept("Refused " + where + refusal);
    }
    failures += faults.isEmpty() ? 0 : 1;
    return new Run(
        sample,
        options,
        Optional.ofNullable(result),
        seconds,
        Optional.ofNullable(watch.firstNetwork),
        peak,
        certificate,
        refusal,
        faults);
  }

  private List<String> check(Sample sample, SolveOptions options, SolveResult result) {
    List<String> faults =
        sample.reference().bracket(options).contradictions(result, "the reference");
    Network network = result.network();
    if (network != null) {
      Problem problem = options.problemOf(sample.instance());
      NetworkChecker.Verdict verdict = NetworkChecker.check(problem, network);
      faults.addAll(verdict.faults());
      faults.addAll(
          Bracket.UNKNOWN.withNetwork(network.cost(), 0).contradictions(result, "the same run"));
      if (verdict.cost() != network.cost()) {
        faults.add("cost " + network.cost() + ", but the network costs " + verdict.cost());
      }
    }
    Question question =
        new Question(
            sample.instance(), options.survivability(), options.topology(), options.protection());
    Bracket known = earlier.getOrDefault(question, Bracket.UNKNOWN);
    faults.addAll(known.contradictions(result, "an earlier run"));
    if (faults.isEmpty()) {
      earlier.put(question, known.with(result));
    }
    return faults;
  }

  private static final class Stopwatch implements SolveListener {
    private final long start = System.nanoTime();
    private volatile @Nullable Double firstNetwork;

    private final ByteArrayOutputStream gzipped = new ByteArrayOutputStream();

    /** Writing it is part of the time that is measured. */
    @Override
    public void certificate(Certificate certificate) {
      try {
        certificate.writeGzippedTo(gzipped);
      } catch (IOException impossibleInMemory) {
        throw new UncheckedIOException(impossibleInMemory);
      }
    }

    double seconds() {
      return (System.nanoTime() - start) / 1e9;
    }

    @Override
    public void incumbent(double seconds, Network network, String source) {
      if (firstNetwork == null) {
        firstNetwork = seconds();
      }
    }
  }
}
