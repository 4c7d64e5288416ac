package org.twinpath.solver.internal.arc;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.twinpath.lp.Row;
import org.twinpath.model.StopSignal;

/**
 * The primal-dual hybrid gradient method (Chambolle and Pock, 2011), with diagonal step sizes,
 * reflected Halpern iterations, and a primal weight that follows the iterates as in PDLP (Applegate
 * and others, 2021). An iteration is two passes over the rows, and nothing is factored, so it suits
 * LPs that are too large for the simplex. Its solutions are approximate, which a Lagrangian bound
 * does not mind.
 */
final class FirstOrderEngine {
  /** How far the weight moves, on a logarithmic scale, towards what the last solve suggests. */
  private static final double ADAPTATION = 0.2;

  private final double[] costs;
  private double[] primal;
  private double[] dual;

  /** The ratio of dual to primal step sizes, in units of cost. */
  private double weight;

  /** Starts from these values and duals, and does not change the arrays. */
  FirstOrderEngine(ArcColumns columns, double[] values, double[] duals, double weight) {
    costs = IntStream.range(0, columns.count()).mapToDouble(columns::cost).toArray();
    primal = values;
    dual = duals;
    this.weight = weight;
  }

  double[] values() {
    return primal;
  }

  double[] duals() {
    return dual;
  }

  double weight() {
    return weight;
  }

  /** Restarts from where it is, towards min c · x over rows a · x ≥ b in the unit cube. */
  void solve(List<Row> rows, int iterations, StopSignal stop) {
    PackedMatrix matrix = PackedMatrix.of(rows);
    PackedMatrix transpose = PackedMatrix.transposeOf(rows, costs.length);
    double[] rowNorms = matrix.norms();
    double[] columnNorms = transpose.norms();
    double[] lower = rows.stream().mapToDouble(Row::lower).toArray();
    double[] primalSteps = Arrays.stream(columnNorms).map(norm -> 1 / (weight * norm)).toArray();
    double[] dualSteps = Arrays.stream(rowNorms).map(norm -> weight / norm).toArray();
    double[] firstPrimal = primal;
    double[] firstDual = dual;
    primal = primal.clone();
    dual = dual.clone();
    double[] x = primal.clone();
    double[] y = dual.clone();
    double[] prices = new double[x.length];
    double[] activities = new double[y.length];
    for (int iteration = 0; iteration < iterations && !stop.stopped(); iteration++) {
      double anchor = 1.0 / (iteration + 2);
      transpose.multiply(y, prices);
      stepPrimal(x, prices, primalSteps);
      matrix.multiply(x, activities);
      stepDual(y, activities, lower, dualSteps);
      pullBack(x, firstPrimal, anchor);
      pullBack(y, firstDual, anchor);
    }
    double ratio = distance(dual, firstDual, rowNorms) / distance(primal, firstPrimal, columnNorms);
    if (ratio > 0 && Double.isFinite(ratio)) {
      weight *= Math.pow(ratio / weight, ADAPTATION);
    }
  }

  /** Steps from x against the reduced costs, and reflects x in the point reached. */
  private void stepPrimal(double[] x, double[] prices, double[] steps) {
    for (int j = 0; j < x.length; j++) {
      primal[j] = Math.min(1, Math.max(0, x[j] - steps[j] * (costs[j] - prices[j])));
      x[j] = 2 * primal[j] - x[j];
    }
  }

  /** Steps from y along the violations, and reflects y in the point reached. */
  private void stepDual(double[] y, double[] activities, double[] lower, double[] steps) {
    for (int i = 0; i < y.length; i++) {
      dual[i] = Math.max(0, y[i] + steps[i] * (lower[i] - activities[i]));
      y[i] = 2 * dual[i] - y[i];
    }
  }

  /** Halpern's step: a share of the way back to where the solve began. */
  private static void pullBack(double[] point, double[] start, double share) {
    for (int i = 0; i < point.length; i++) {
      point[i] += share * (start[i] - point[i]);
    }
  }

  private static double distance(double[] a, double[] b, double[] weights) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += weights[i] * (a[i] - b[i]) * (a[i] - b[i]);
    }
    return Math.sqrt(sum);
  }
}
