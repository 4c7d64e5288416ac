package org.twinpath.solver.internal.state;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.twinpath.solver.Statistics;
import org.twinpath.solver.Statistics.Family;

/** Collects the {@link Statistics} of a solve. Thread-safe. */
public final class StatisticsCollector {
  private final Map<String, Family> separators = new LinkedHashMap<>();
  private final Map<String, Long> incumbents = new LinkedHashMap<>();
  private final Map<String, Double> phases = new LinkedHashMap<>();
  private long cuts;
  private @Nullable StatisticsCollector whole;

  /** Has the solve of which this one is a piece book the work of separators too. */
  public synchronized void reportSeparationTo(StatisticsCollector collector) {
    whole = collector;
  }

  /** Runs one call of a separator, and books its time and the violated cuts that it found. */
  public <T> List<T> separation(String family, Supplier<List<T>> call) {
    long start = System.nanoTime();
    List<T> found = call.get();
    book(family, new Family(1, found.size(), (System.nanoTime() - start) / 1e9, 0L));
    return found;
  }

  /** Books cuts that passed the selection and entered an LP. */
  public synchronized void added(String family, int count) {
    book(family, new Family(0, 0, 0, (long) count));
  }

  private synchronized void book(String family, Family work) {
    if (whole != null) {
      whole.book(family, work);
    }
    cuts += work.cuts();
    separators.merge(
        family,
        work,
        (a, b) ->
            new Family(
                a.calls() + b.calls(),
                a.cuts() + b.cuts(),
                a.seconds() + b.seconds(),
                Objects.requireNonNull(a.added()) + Objects.requireNonNull(b.added())));
  }

  public synchronized void incumbent(String source) {
    incumbents.merge(source, 1L, Long::sum);
  }

  public synchronized void phase(String phase, double seconds) {
    phases.merge(phase, seconds, Double::sum);
  }

  public synchronized long cuts() {
    return cuts;
  }

  public synchronized Statistics snapshot() {
    return new Statistics(copy(separators), copy(incumbents), copy(phases));
  }

  private static <T> Map<String, T> copy(Map<String, T> map) {
    return Collections.unmodifiableMap(new LinkedHashMap<>(map));
  }
}
