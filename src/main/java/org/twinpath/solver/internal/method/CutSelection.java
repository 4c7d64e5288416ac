package org.twinpath.solver.internal.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.twinpath.lp.Row;
import org.twinpath.solver.SolveOptions.CutPolicy;

/**
 * The three cut policies of section 4.1.2 of Coelho (2012), which apply to one family at a time.
 */
public final class CutSelection {
  /** The largest cosine at which two cuts count as orthogonal: the thesis's tuned θ. */
  private static final double THETA = 0.09;

  private CutSelection() {}

  /**
   * The cuts that enter the LP: all, the most violated, or that one and those θ-orthogonal to it.
   *
   * @param rowOf gives the coefficients between which angles are measured, each column once
   */
  public static <T> List<T> select(
      CutPolicy policy, List<T> cuts, ToDoubleFunction<T> violation, Function<T, Row> rowOf) {
    if (policy == CutPolicy.ALL || cuts.size() <= 1) {
      return cuts;
    }
    T leader = cuts.stream().max(Comparator.comparingDouble(violation)).orElseThrow();
    List<T> chosen = new ArrayList<>(List.of(leader));
    if (policy == CutPolicy.ORTHOGONAL) {
      double[] direction = unitVector(rowOf.apply(leader));
      cuts.stream()
          .filter(cut -> !cut.equals(leader) && cosine(direction, rowOf.apply(cut)) <= THETA)
          .forEach(chosen::add);
    }
    return chosen;
  }

  private static double[] unitVector(Row row) {
    double[] dense = new double[Arrays.stream(row.columns()).max().orElse(-1) + 1];
    double length = length(row);
    for (int i = 0; i < row.columns().length; i++) {
      dense[row.columns()[i]] = row.values()[i] / length;
    }
    return dense;
  }

  private static double cosine(double[] unitVector, Row row) {
    double product = 0;
    for (int i = 0; i < row.columns().length; i++) {
      int column = row.columns()[i];
      product += column < unitVector.length ? unitVector[column] * row.values()[i] : 0;
    }
    return product == 0 ? 0 : product / length(row);
  }

  private static double length(Row row) {
    return Math.sqrt(Arrays.stream(row.values()).map(value -> value * value).sum());
  }
}
