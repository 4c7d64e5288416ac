package org.twinpath.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.twinpath.bench.Experiment.Scenario;
import org.twinpath.bench.Experiment.Treatment;
import org.twinpath.bench.TableStyle.Heading;
import org.twinpath.generate.Agglomeration;
import org.twinpath.generate.Thinning;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveResult;

/**
 * Runs {@link Experiment}s on a suite and writes a Markdown section for each. A solve that several
 * of them need is made once.
 */
public final class Experiments {
  private record Solve(Sample sample, SolveOptions options) {}

  private final Suite suite;
  private final SolveOptions limits;
  private final Runner runner;
  private final Consumer<String> progress;
  private final Map<Solve, Run> done = new HashMap<>();

  /** Of {@code options}, those that state the problem and the limits count. */
  public Experiments(Suite suite, SolveOptions options, Runner runner, Consumer<String> progress) {
    this.suite = suite;
    limits = Variant.withoutMethods(options);
    this.runner = runner;
    this.progress = progress;
  }

  /** Writes each section as soon as it is complete. A stop drops the unfinished one. */
  public void run(List<Experiment> experiments, Consumer<String> lines) {
    runner.warmUp(suite, Variant.Baseline.THESIS.beside(limits).options());
    for (Experiment experiment : experiments) {
      List<List<Optional<Run>>> rows = new ArrayList<>();
      for (Sample sample : suite.samples()) {
        rows.add(experiment.scenarios().stream().map(each -> run(sample, each)).toList());
      }
      if (runner.stopped()) {
        return;
      }
      lines.accept("### " + experiment.title());
      for (Measure measure : experiment.measures()) {
        lines.accept("");
        write(measure, experiment.scenarios(), rows, lines);
      }
      lines.accept("");
    }
  }

  private Optional<Run> run(Sample sample, Scenario scenario) {
    if (runner.stopped()) {
      return Optional.empty();
    }
    Variant variant = Variant.parse(scenario.variant(), limits);
    Optional<Run> run =
        switch (scenario.treatment()) {
          case NONE -> Optional.of(once(sample, variant));
          case UNTIL_FIRST_NETWORK -> Optional.of(runner.run(sample, variant, true));
          case THINNED -> thinned(sample, scenario.percent(), variant);
          case AGGLOMERATED -> agglomerated(sample, scenario.percent(), variant);
        };
    String outcome =
        run.map(r -> outcome(r, scenario) + ", " + Measure.SECONDS.of(r) + " s").orElse("skipped");
    progress.accept(sample.name() + ", " + scenario.name() + ": " + outcome);
    return run;
  }

  private static String outcome(Run run, Scenario scenario) {
    boolean found = scenario.treatment() == Treatment.UNTIL_FIRST_NETWORK && run.cost().isPresent();
    return found ? "found" : run.outcome();
  }

  private Run once(Sample sample, Variant variant) {
    return done.computeIfAbsent(
        new Solve(sample, variant.options()), solve -> runner.run(sample, variant));
  }

  /** The links of the default algorithm's best network stay; without one there is no run. */
  private Optional<Run> thinned(Sample sample, int percent, Variant variant) {
    if (percent == 100) {
      return Optional.of(once(sample, variant));
    }
    Run full = once(sample, new Variant("default", limits));
    return full.result()
        .map(SolveResult::network)
        .map(
            network -> {
              Instance thin = Thinning.thin(sample.instance(), network, percent, limits.seed());
              boolean keepsReference = full.reference().isReachedBy(network.cost());
              Reference reference = keepsReference ? sample.reference() : Reference.NONE;
              return runner.run(new Sample(sample.name(), thin, reference), variant);
            });
  }

  private Optional<Run> agglomerated(Sample sample, int percent, Variant variant) {
    try {
      Instance instance = Agglomeration.cluster(sample.instance(), percent);
      return Optional.of(runner.run(new Sample(sample.name(), instance, Reference.NONE), variant));
    } catch (InvalidInputException tooFewClusters) {
      return Optional.empty();
    }
  }

  private void write(
      Measure measure,
      List<Scenario> scenarios,
      List<List<Optional<Run>>> runs,
      Consumer<String> out) {
    List<String> names = suite.samples().stream().map(Sample::name).toList();
    String footer = measure == Measure.SECONDS ? "geometric mean" : "mean";
    List<Heading> headings = new ArrayList<>();
    headings.add(Heading.text(measure.title(), row(footer, names.stream(), name -> name)));
    scenarios.forEach(scenario -> headings.add(Heading.number(scenario.name(), 8)));
    Consumer<List<String>> rows = TableStyle.MARKDOWN.open(headings, out);
    for (int at = 0; at < names.size(); at++) {
      rows.accept(
          row(
              names.get(at),
              runs.get(at).stream(),
              r -> r.map(measure::of).orElse(Figures.UNKNOWN)));
    }
    if (measure != Measure.COST && measure != Measure.ROOT_BOUND) {
      Stream<Integer> columns = Stream.iterate(0, c -> c < scenarios.size(), c -> c + 1);
      rows.accept(row(footer, columns, column -> mean(measure, runs, column)));
    }
  }

  /** Only of a whole column: means over different instances cannot be compared. */
  private static String mean(Measure measure, List<List<Optional<Run>>> runs, int column) {
    List<Run> known =
        runs.stream()
            .flatMap(row -> row.get(column).stream())
            .filter(run -> !measure.of(run).equals(Figures.UNKNOWN))
            .toList();
    return known.size() == runs.size() ? measure.mean(known) : Figures.UNKNOWN;
  }

  private static <T> List<String> row(String first, Stream<T> rest, Function<T, String> cell) {
    return Stream.concat(Stream.of(first), rest.map(cell)).toList();
  }
}
