package org.twinpath.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.twinpath.bench.TableStyle.Heading;
import org.twinpath.model.InvalidInputException;
import org.twinpath.solver.SolveOption;

/**
 * Solves every instance of a suite under every variant and seed. Variants run one after another, so
 * that the first one's memory is measured before a hungrier one has run.
 *
 * @param variants the first is the one that the others are compared with
 * @param seeds in place of each variant's own seed, unless there are none
 * @param referenceColumns columns of {@code reference.tsv} to show beside the results
 */
public record Benchmark(
    Suite suite, List<Variant> variants, List<Long> seeds, List<String> referenceColumns) {

  private static final List<Measure> MEASURES =
      List.of(
          Measure.COST,
          Measure.BOUND,
          Measure.GAP,
          Measure.EXCESS,
          Measure.SHORTFALL,
          Measure.SECONDS,
          Measure.FIRST_NETWORK,
          Measure.ROOT_GAP,
          Measure.NODES,
          Measure.PEAK_MEMORY);

  private record Column(Heading heading, Function<Run, String> cell) {}

  public Benchmark {
    Set<String> known = new TreeSet<>();
    suite.samples().forEach(sample -> known.addAll(sample.reference().cells().keySet()));
    for (String column : referenceColumns) {
      if (!known.contains(column)) {
        throw new InvalidInputException(
            "No instance has a reference value \"%s\". They have %s."
                .formatted(column, known.isEmpty() ? "none" : String.join(", ", known)));
      }
    }
  }

  /** Writes a row as each solve ends, and returns the totals. A stop drops the running solve. */
  public Totals run(Runner runner, TableStyle style, Consumer<String> lines) {
    Consumer<List<String>> rows =
        style.open(columns("").stream().map(Column::heading).toList(), lines);
    Totals totals = new Totals();
    for (Variant variant : variants) {
      List<Column> columns = columns(variant.name());
      List<Run> runs = totals.open(variant.name());
      runner.warmUp(suite, variant.options());
      for (Sample sample : suite.samples()) {
        for (long seed : seeds.isEmpty() ? List.of(variant.options().seed()) : seeds) {
          Variant seeded =
              new Variant(variant.name(), variant.options().with(SolveOption.SEED, seed));
          Run run = runner.run(sample, seeded);
          if (runner.stopped()) {
            return totals;
          }
          runs.add(run);
          rows.accept(columns.stream().map(column -> column.cell().apply(run)).toList());
        }
      }
    }
    return totals;
  }

  private List<Column> columns(String variant) {
    List<Column> columns = new ArrayList<>();
    List<String> names = suite.samples().stream().map(Sample::name).toList();
    columns.add(new Column(Heading.text("instance", names), run -> run.sample().name()));
    columns.add(number("sites", run -> "" + run.sample().instance().siteCount()));
    if (variants.size() > 1) {
      Heading heading = Heading.text("variant", variants.stream().map(Variant::name).toList());
      columns.add(new Column(heading, run -> variant));
    }
    if (seeds.size() > 1) {
      columns.add(number("seed", run -> "" + run.options().seed()));
    }
    columns.add(new Column(Heading.text("outcome", List.of("infeasible")), Run::outcome));
    MEASURES.forEach(measure -> columns.add(number(measure.title(), measure::of)));
    if (variants.stream().anyMatch(each -> each.options().certificate())) {
      Measure.OF_CERTIFICATES.forEach(measure -> columns.add(number(measure.title(), measure::of)));
    }
    for (String name : referenceColumns) {
      columns.add(
          number(
              name, run -> run.sample().reference().cells().getOrDefault(name, Figures.UNKNOWN)));
    }
    columns.add(new Column(Heading.text("check", List.of("FAILED")), Run::check));
    return columns;
  }

  private static Column number(String title, Function<Run, String> cell) {
    return new Column(Heading.number(title, 8), cell);
  }
}
