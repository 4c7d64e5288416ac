package org.twinpath.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rounds amounts so that they still add up to their rounded sum, by the largest remainders. */
final class LargestRemainders {
  private LargestRemainders() {}

  /** Each moves by less than a unit of the last place, and not at all if it has no more places. */
  static List<BigDecimal> keepingSum(double[] amounts, int places) {
    List<BigDecimal> exact = Arrays.stream(amounts).mapToObj(BigDecimal::valueOf).toList();
    List<BigDecimal> rounded = new ArrayList<>();
    exact.forEach(amount -> rounded.add(amount.setScale(places, RoundingMode.FLOOR)));
    double[] remainders = new double[amounts.length];
    Arrays.setAll(remainders, at -> exact.get(at).subtract(rounded.get(at)).doubleValue());
    BigDecimal missing =
        sum(exact.stream()).setScale(places, RoundingMode.HALF_UP).subtract(sum(rounded.stream()));
    BigDecimal unit = BigDecimal.ONE.movePointLeft(places);
    IntStream.range(0, amounts.length)
        .boxed()
        .sorted(Comparator.comparingDouble(at -> -remainders[at]))
        .limit(missing.movePointRight(places).longValueExact())
        .forEach(at -> rounded.set(at, rounded.get(at).add(unit)));
    return rounded;
  }

  static BigDecimal sum(Stream<BigDecimal> amounts) {
    return amounts.reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
