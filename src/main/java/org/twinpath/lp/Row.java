package org.twinpath.lp;

/** The sparse inequality lower ≤ Σ values[i] · x[columns[i]] ≤ upper. A side may be infinite. */
public record Row(int[] columns, double[] values, double lower, double upper) {

  public static Row atLeast(int[] columns, double[] values, double lower) {
    return new Row(columns, values, lower, Double.POSITIVE_INFINITY);
  }

  public static Row atMost(int[] columns, double[] values, double upper) {
    return new Row(columns, values, Double.NEGATIVE_INFINITY, upper);
  }

  public static Row equalTo(int[] columns, double[] values, double value) {
    return new Row(columns, values, value, value);
  }

  /** How far {@code x} lies outside the sides; zero or less if it lies between them. */
  public double violation(double[] x) {
    double activity = 0;
    for (int i = 0; i < columns.length; i++) {
      activity += values[i] * x[columns[i]];
    }
    return Math.max(lower - activity, activity - upper);
  }
}
