package org.twinpath.lp;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Solves an LP approximately by the method of multipliers (Hestenes, 1969), with one sweep of
 * coordinate descent between two updates of the duals. Rows are equations or have a lower side
 * only.
 *
 * <p>A row a · x − s = b, with the slack s, the dual y and the weight ρ, has the <em>price</em> y +
 * ρ (b + s − a · x). A sweep chooses the slacks and moves each dual towards its price, and then
 * moves one column after another against its reduced cost under the prices. Columns that lie at
 * their lower bound with a large reduced cost are looked at only now and then. So a sweep costs
 * little more than the entries of the columns in use, and nothing is factored.
 *
 * <p>The iterates circle the optimum, and their mean is much nearer to it than the last. Inside,
 * each row is multiplied by √ρ, so that all weights are 1.
 */
final class MultiplierMethod {
  /** Duals move this many times the way to their prices. From 2 on the method would diverge. */
  private static final double OVERSHOOT = 1.4;

  /** Columns move this share of the way to their best values, which damps the circling. */
  private static final double DAMPING = 0.9;

  /** In one order for long, the columns can pass errors round until the method diverges. */
  private static final int SWEEPS_PER_SHUFFLE = 4;

  /** More columns than these overflow the processor's cache, so they are shuffled in chunks. */
  private static final int MOST_CACHED = 40_000;

  private static final int CHUNK = 64;

  /** A row's ρ falls with this power of its length. */
  private static final double THINNING = 0.6;

  /** All columns are looked at in one sweep of this many. */
  private static final int SWEEPS_PER_SCAN = 12;

  /** A column at its bound is left out while its reduced cost exceeds this share of the weight. */
  private static final double NEAR = 0.3;

  /** A smaller move is put off until it has grown, which spares the parts that have converged. */
  private static final double LEAST_MOVE = 0.0001;

  /** The share of the sweeps whose iterates are too early to be in the mean. */
  private static final double SETTLING = 0.35;

  /** The ρ of an added row, in weights. It is high since that row's dual has far to go. */
  private static final double ADDED_WEIGHT = 1.3;

  /** The ρ of an inequality with a single entry, and of such an equation, in weights. */
  private static final double SHORT_ROW_WEIGHT = 1.5;

  private static final double SHORT_EQUATION_WEIGHT = 2.25;

  private final SparseMatrix columns;
  private final double[] costs;
  private final double[] lower;
  private final double[] upper;
  private final double weight;

  /** By row: √ρ, and the least price, which for an equation is minus infinity. */
  private final double[] scales;

  private final double[] floors;

  /** The columns that can move, in the order of the sweeps. */
  private final int[] order;

  /** By column: the damped inverse of the curvature along it, and its entry in the added row. */
  private final double[] steps;

  private final double[] added;

  private final double[] values;
  private final double[] duals;
  private final double[] slacks;
  private final double[] prices;

  /** The columns that the sweeps between two scans visit. */
  private final int[] active;

  private int activeCount;
  private int sweeps;
  private final SplittableRandom random;

  /**
   * Starts from the iterate that {@code variables} holds. Its rows are followed by an empty one,
   * for {@link #with}.
   */
  MultiplierMethod(SparseMatrix unscaled, VariableTable variables, double weight) {
    this.weight = weight;
    costs = variables.costs();
    lower = variables.lower();
    upper = variables.upper();
    values = Arrays.copyOf(variables.iterate(), unscaled.size());
    duals = Arrays.copyOfRange(variables.iterate(), values.length, variables.size() + 1);
    random = new SplittableRandom(Arrays.hashCode(duals));
    order = freeColumns();
    scales = scales(unscaled);
    floors = new double[duals.length];
    slacks = new double[duals.length];
    prices = new double[duals.length];
    for (int row = 0; row < scales.length; row++) {
      double side = lower[values.length + row];
      floors[row] = upper[values.length + row] == side ? Double.NEGATIVE_INFINITY : 0;
      duals[row] /= scales[row];
      prices[row] = duals[row] + scales[row] * side;
    }
    columns =
        new SparseMatrix(
            unscaled.starts(), unscaled.indices(), new double[unscaled.starts()[values.length]]);
    steps = new double[values.length];
    for (int column = 0; column < values.length; column++) {
      double curvature = Double.MIN_NORMAL;
      for (int at = columns.starts()[column]; at < columns.starts()[column + 1]; at++) {
        double entry = unscaled.values()[at] * scales[columns.indices()[at]];
        columns.values()[at] = entry;
        curvature += entry * entry;
      }
      steps[column] = DAMPING / curvature;
      if (values[column] != 0) {
        columns.addTo(prices, column, -values[column]);
      }
    }
    added = new double[values.length];
    active = new int[order.length];
  }

  private MultiplierMethod(MultiplierMethod original) {
    columns = original.columns;
    weight = original.weight;
    costs = original.costs;
    lower = original.lower;
    upper = original.upper;
    scales = original.scales;
    floors = original.floors;
    order = original.order;
    random = original.random.split();
    steps = original.steps.clone();
    added = new double[steps.length];
    values = original.values.clone();
    duals = original.duals.clone();
    slacks = original.slacks.clone();
    prices = original.prices.clone();
    active = original.active.clone();
    activeCount = original.activeCount;
    sweeps = original.sweeps;
  }

  /** In the order of their numbers, neighbouring columns would pass errors on in one direction. */
  private int[] freeColumns() {
    int[] free = new int[values.length];
    int count = 0;
    for (int column = 0; column < values.length; column++) {
      values[column] = Math.max(lower[column], Math.min(upper[column], values[column]));
      if (lower[column] < upper[column]) {
        free[count++] = column;
      }
    }
    shuffle(free, count);
    return Arrays.copyOf(free, count);
  }

  private void shuffle(int[] items, int count) {
    int chunk = values.length > MOST_CACHED ? CHUNK : 1;
    for (int at = 1; at < count / chunk; at++) {
      int place = (int) (((random.nextLong() >>> Integer.SIZE) * (at + 1)) >>> Integer.SIZE);
      for (int i = 0; i < chunk; i++) {
        int item = items[at * chunk + i];
        items[at * chunk + i] = items[place * chunk + i];
        items[place * chunk + i] = item;
      }
    }
  }

  /** A long row gets a lower weight, or it would hold back every column that stands in it. */
  private double[] scales(SparseMatrix unscaled) {
    double[] lengths = new double[duals.length - 1];
    for (int column = 0; column < values.length; column++) {
      int end = lower[column] < upper[column] ? unscaled.starts()[column + 1] : 0;
      for (int at = unscaled.starts()[column]; at < end; at++) {
        lengths[unscaled.indices()[at]] += Math.abs(unscaled.values()[at]);
      }
    }
    double[] byRow = new double[lengths.length];
    for (int row = 0; row < byRow.length; row++) {
      boolean equation = upper[values.length + row] == lower[values.length + row];
      double thinning = Math.pow(Math.max(1, lengths[row]), THINNING);
      byRow[row] =
          Math.sqrt((equation ? SHORT_EQUATION_WEIGHT : SHORT_ROW_WEIGHT) * weight / thinning);
    }
    return byRow;
  }

  /** A copy with one more row, which has a lower side. */
  MultiplierMethod with(Row row) {
    MultiplierMethod copy = new MultiplierMethod(this);
    double scale = Math.sqrt(ADDED_WEIGHT * weight);
    double shortfall = row.lower();
    for (int at = 0; at < row.columns().length; at++) {
      int column = row.columns()[at];
      shortfall -= row.values()[at] * values[column];
      copy.added[column] = scale * row.values()[at];
      copy.steps[column] =
          DAMPING / (DAMPING / steps[column] + copy.added[column] * copy.added[column]);
    }
    copy.prices[scales.length] = scale * shortfall;
    return copy;
  }

  /** Sweeps this many times, and returns the mean of the later iterates. */
  LinearProgram.Solution solve(int count, BooleanSupplier stop) {
    double[] meanValues = new double[values.length];
    double[] meanDuals = new double[scales.length];
    int taken = 0;
    boolean last = false;
    for (int done = 1; !last; done++) {
      sweep();
      last = done >= count || stop.getAsBoolean();
      if (done > SETTLING * count || last) {
        taken++;
        for (int i = 0; i < activeCount; i++) {
          meanValues[active[i]] += values[active[i]] - lower[active[i]];
        }
        for (int row = 0; row < meanDuals.length; row++) {
          meanDuals[row] += bestPrice(row);
        }
      }
    }
    double objective = 0;
    double[] reducedCosts = new double[values.length];
    for (int column = 0; column < values.length; column++) {
      meanValues[column] = lower[column] + meanValues[column] / taken;
      reducedCosts[column] = costs[column] - columns.dot(column, meanDuals) / taken;
      objective += reducedCosts[column] * meanValues[column];
    }
    for (int row = 0; row < meanDuals.length; row++) {
      meanDuals[row] *= scales[row] / taken;
      objective += meanDuals[row] * lower[values.length + row];
    }
    return new LinearProgram.Solution(objective, meanValues, meanDuals, reducedCosts);
  }

  /** Sweeps this many times, and returns the augmented Lagrangian, which nears the optimum. */
  double estimate(int count, BooleanSupplier stop) {
    for (int done = 0; done < count && !stop.getAsBoolean(); done++) {
      sweep();
    }
    double sum = 0;
    for (int column = 0; column < values.length; column++) {
      sum += costs[column] * values[column];
    }
    for (int row = 0; row < duals.length; row++) {
      sum += (bestPrice(row) - duals[row]) * (bestPrice(row) + duals[row]) / 2;
    }
    return sum;
  }

  /** A row's price once its slack is chosen anew. */
  private double bestPrice(int row) {
    return Math.max(floors[row], prices[row] - slacks[row]);
  }

  private void sweep() {
    for (int row = 0; row < duals.length; row++) {
      double change = OVERSHOOT * (bestPrice(row) - duals[row]);
      double withoutSlack = prices[row] - slacks[row] + change;
      duals[row] += change;
      prices[row] = Math.max(floors[row], withoutSlack);
      slacks[row] = prices[row] - withoutSlack;
    }
    if (sweeps++ % SWEEPS_PER_SCAN == 0) {
      activeCount = 0;
      for (int column : order) {
        if (move(column) < NEAR * weight || values[column] > lower[column]) {
          active[activeCount++] = column;
        }
      }
    } else {
      if (sweeps % SWEEPS_PER_SHUFFLE == 0) {
        shuffle(active, activeCount);
      }
      for (int i = 0; i < activeCount; i++) {
        move(active[i]);
      }
    }
  }

  /** One step of coordinate descent. Returns the column's reduced cost before it. */
  private double move(int column) {
    double reducedCost =
        costs[column] - added[column] * prices[scales.length] - columns.dot(column, prices);
    double value = values[column] - steps[column] * reducedCost;
    value = value < lower[column] ? lower[column] : value > upper[column] ? upper[column] : value;
    double change = value - values[column];
    if (Math.abs(change) > LEAST_MOVE || (change != 0 && value == lower[column])) {
      values[column] = value;
      columns.addTo(prices, column, -change);
      prices[scales.length] -= added[column] * change;
    }
    return reducedCost;
  }
}
