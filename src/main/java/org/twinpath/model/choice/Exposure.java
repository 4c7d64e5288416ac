package org.twinpath.model.choice;

import java.math.BigDecimal;
import java.util.Comparator;

/**
 * How much a network leaves exposed: a sum over its weak points, each taken once for every pair of
 * protected sites that it parts. The first component that differs decides the order. The arithmetic
 * is exact, so equal exposures compare as equal.
 *
 * @param length that of the weak links
 * @param sites grows with the weak sites
 * @param others the weak lines of length zero, and the risks and digs, so that every failure weighs
 *     something
 */
public record Exposure(BigDecimal length, long sites, long others) implements Comparable<Exposure> {
  public static final Exposure NONE = new Exposure(BigDecimal.ZERO, 0, 0);

  private static final Comparator<Exposure> ORDER =
      Comparator.comparing(Exposure::length)
          .thenComparingLong(Exposure::sites)
          .thenComparingLong(Exposure::others);

  /** This exposure with {@code times} the other one added. */
  public Exposure plus(Exposure other, long times) {
    return new Exposure(
        length.add(other.length.multiply(BigDecimal.valueOf(times))),
        sites + times * other.sites,
        others + times * other.others);
  }

  public boolean exceeds(Exposure other) {
    return compareTo(other) > 0;
  }

  @Override
  public int compareTo(Exposure other) {
    return ORDER.compare(this, other);
  }
}
