package org.twinpath.lp;

/** A variable of a linear program with its entries in the rows that are there already. */
public record Column(double objective, double lower, double upper, int[] rows, double[] values) {

  public Column(double objective, double lower, double upper) {
    this(objective, lower, upper, new int[0], new double[0]);
  }
}
