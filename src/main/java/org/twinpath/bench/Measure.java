package org.twinpath.bench;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.twinpath.solver.SolveResult;

/** A number that can be read off a run, and how it is shown. */
@SuppressWarnings("ImmutableEnumChecker") // The readers are pure functions.
enum Measure {
  COST("cost", 2, Run::cost),
  BOUND("bound", 2, run -> run.result().map(SolveResult::lowerBound)),
  GAP("gap %", 2, run -> run.result().map(SolveResult::gap).map(share -> 100 * share)),
  EXCESS("excess %", 2, run -> run.excess().map(share -> 100 * share)),
  SHORTFALL("shortfall %", 2, run -> run.shortfall().map(share -> 100 * share)),
  SECONDS("seconds", 3, Run::countedSeconds),
  FIRST_NETWORK("first network s", 3, Run::firstNetworkSeconds),
  ROOT_BOUND("root bound", 1, run -> run.result().map(SolveResult::rootBound)),
  ROOT_GAP("root gap %", 2, run -> run.rootGap().map(share -> 100 * share)),
  NODES("nodes", 0, run -> run.result().map(result -> (double) result.nodes())),
  CUTS_FOUND("cuts found", 0, run -> run.result().map(Measure::cutsFound)),
  CUTS_ADDED("cuts added", 0, run -> run.result().map(Measure::cutsAdded)),
  PEAK_MEMORY("peak MB", 0, Run::peakMegabytes),
  CERTIFICATE("certificate MB", 2, run -> run.certificate().map(CheckedCertificate::megabytes)),
  GZIPPED("gzipped MB", 2, run -> run.certificate().map(CheckedCertificate::gzippedMegabytes)),
  CHECK_SECONDS("check s", 3, run -> run.certificate().map(CheckedCertificate::seconds));

  static final List<Measure> OF_CERTIFICATES = List.of(CERTIFICATE, GZIPPED, CHECK_SECONDS);

  private final String title;
  private final int places;
  private final Function<Run, Optional<Double>> reader;

  Measure(String title, int places, Function<Run, Optional<Double>> reader) {
    this.title = title;
    this.places = places;
    this.reader = reader;
  }

  String title() {
    return title;
  }

  String of(Run run) {
    Double value = reader.apply(run).orElse(null);
    return this == COST || this == BOUND ? Figures.brief(value) : Figures.fixed(value, places);
  }

  /** Over the runs that have a value, as are the mean and the sum. */
  String max(List<Run> runs) {
    return Figures.fixed(values(runs).max(), places);
  }

  /** Geometric for times, which span orders of magnitude; else arithmetic. */
  String mean(List<Run> runs) {
    OptionalDouble mean =
        this == SECONDS
            ? Figures.geometricMean(values(runs).map(Figures::logOfSeconds))
            : values(runs).average();
    return Figures.fixed(mean, places);
  }

  String sum(List<Run> runs) {
    return Figures.fixed(values(runs).sum(), places);
  }

  private DoubleStream values(List<Run> runs) {
    return runs.stream().flatMap(run -> reader.apply(run).stream()).mapToDouble(value -> value);
  }

  private static double cutsFound(SolveResult result) {
    return result.statistics().separators().values().stream().mapToDouble(f -> f.cuts()).sum();
  }

  /** Those that passed the cut policy and its thresholds, and so could affect the search. */
  private static double cutsAdded(SolveResult result) {
    return result.statistics().separators().values().stream()
        .mapToDouble(family -> Objects.requireNonNullElse(family.added(), 0L))
        .sum();
  }
}
