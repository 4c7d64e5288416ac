package org.twinpath.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.twinpath.bench.TableStyle.Heading;
import org.twinpath.solver.SolveResult.StopReason;

/** The summary of a {@link Benchmark}: a column per variant. */
public final class Totals {
  private record Line(String title, Function<List<Run>, String> cell) {}

  private final List<String> names = new ArrayList<>();
  private final List<List<Run>> runsOfVariants = new ArrayList<>();

  Totals() {}

  /** The list for a variant's runs. All variants run the same instances and seeds in one order. */
  List<Run> open(String variant) {
    List<Run> runs = new ArrayList<>();
    names.add(variant);
    runsOfVariants.add(runs);
    return runs;
  }

  public void write(TableStyle style, Consumer<String> out) {
    List<Line> lines = lines();
    List<Heading> headings = new ArrayList<>();
    headings.add(Heading.text("totals", lines.stream().map(Line::title).toList()));
    names.forEach(name -> headings.add(Heading.number(name, 10)));
    Consumer<List<String>> rows = style.open(headings, out);
    for (Line line : lines) {
      rows.accept(
          Stream.concat(Stream.of(line.title()), runsOfVariants.stream().map(line.cell()))
              .toList());
    }
  }

  private List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    lines.add(count("runs", run -> true));
    lines.add(count("proved", run -> run.stoppedBy(StopReason.PROVED)));
    lines.add(count("refused", run -> run.refusal() != null));
    lines.add(count("without a network", run -> run.result().isPresent() && run.cost().isEmpty()));
    lines.add(count("with a reference network", run -> run.reference().hasNetwork()));
    lines.add(
        count(
            "at or below the reference",
            run -> run.cost().filter(run.reference()::isReachedBy).isPresent()));
    lines.add(count("failed checks", run -> !run.faults().isEmpty()));
    lines.add(new Line("excess %, mean", Measure.EXCESS::mean));
    lines.add(new Line("excess %, worst", Measure.EXCESS::max));
    lines.add(new Line("shortfall %, worst", Measure.SHORTFALL::max));
    lines.add(new Line("gap %, worst", Measure.GAP::max));
    lines.add(new Line("root gap %, mean", Measure.ROOT_GAP::mean));
    lines.add(new Line("nodes, sum", Measure.NODES::sum));
    lines.add(new Line("first network s, worst", Measure.FIRST_NETWORK::max));
    lines.add(new Line("peak MB, worst", Measure.PEAK_MEMORY::max));
    lines.add(new Line("seconds, sum", Measure.SECONDS::sum));
    lines.add(new Line("seconds, geometric mean", Measure.SECONDS::mean));
    if (runsOfVariants.stream()
        .flatMap(List::stream)
        .anyMatch(run -> run.options().certificate())) {
      Measure.OF_CERTIFICATES.forEach(
          measure -> lines.add(new Line(measure.title() + ", sum", measure::sum)));
    }
    if (names.size() > 1) {
      lines.add(new Line("time ratio to " + names.get(0), this::ratio));
    }
    return lines;
  }

  /** The geometric mean of the ratios of the runs that have a time under both variants. */
  private String ratio(List<Run> runs) {
    DoubleStream.Builder logarithms = DoubleStream.builder();
    for (int at = 0; at < runs.size(); at++) {
      Double time = runs.get(at).countedSeconds().orElse(null);
      Double base = runsOfVariants.get(0).get(at).countedSeconds().orElse(null);
      if (time != null && base != null) {
        logarithms.add(Figures.logOfSeconds(time) - Figures.logOfSeconds(base));
      }
    }
    return Figures.fixed(Figures.geometricMean(logarithms.build()), 2);
  }

  private static Line count(String title, Predicate<Run> counted) {
    return new Line(title, runs -> "" + runs.stream().filter(counted).count());
  }
}
