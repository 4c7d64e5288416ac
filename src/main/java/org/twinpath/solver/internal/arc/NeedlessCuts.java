package org.twinpath.solver.internal.arc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.twinpath.lp.Row;

/** Finds the cuts of an {@link ArcLp} that others make needless, and hands their duals to those. */
final class NeedlessCuts {
  private final List<Inequality> rows;
  private final int firstCut;
  private final double[] duals;

  NeedlessCuts(List<Inequality> rows, int firstCut, double[] duals) {
    this.rows = rows;
    this.firstCut = firstCut;
    this.duals = duals;
  }

  /** Marks the cuts that say nothing or repeat another, as after columns have gone. */
  boolean[] repeated() {
    boolean[] doomed = new boolean[rows.size()];
    Map<Long, Integer> firstOf = new HashMap<>();
    for (int at = firstCut; at < doomed.length; at++) {
      Inequality cut = rows.get(at);
      Integer twin = firstOf.putIfAbsent(cut.fingerprint(), at);
      doomed[at] = twin != null || cut.sumOfSign(-1) >= cut.row().lower();
      if (twin != null) {
        duals[twin] += duals[at];
      }
    }
    return doomed;
  }

  /**
   * Marks the cuts that another implies by asking as much of fewer columns, as those of
   * neighbouring digs often do. The other takes over their duals, which can only raise the bound.
   */
  void markImplied(int columnCount, boolean[] doomed) {
    Map<Integer, List<Integer>> byFirstColumn = new HashMap<>();
    int[] lastRow = new int[columnCount];
    int[] shortestFirst =
        IntStream.range(firstCut, doomed.length)
            .filter(
                at ->
                    !doomed[at]
                        && rows.get(at).row().columns().length > 0
                        && Arrays.stream(rows.get(at).row().values()).allMatch(value -> value == 1))
            .boxed()
            .sorted(Comparator.comparingInt(at -> rows.get(at).row().columns().length))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int at : shortestFirst) {
      Row row = rows.get(at).row();
      Arrays.stream(row.columns()).forEach(column -> lastRow[column] = at + 1);
      Optional<Integer> stronger =
          Arrays.stream(row.columns())
              .boxed()
              .flatMap(column -> byFirstColumn.getOrDefault(column, List.of()).stream())
              .filter(
                  other ->
                      rows.get(other).row().lower() >= row.lower()
                          && Arrays.stream(rows.get(other).row().columns())
                              .allMatch(column -> lastRow[column] == at + 1))
              .findFirst();
      if (stronger.isPresent()) {
        doomed[at] = true;
        duals[stronger.get()] += duals[at];
      } else {
        byFirstColumn.computeIfAbsent(row.columns()[0], key -> new ArrayList<>()).add(at);
      }
    }
  }
}
