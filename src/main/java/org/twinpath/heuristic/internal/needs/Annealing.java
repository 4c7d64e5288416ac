package org.twinpath.heuristic.internal.needs;

/** One run of simulated annealing on a design that is valid and stays so. */
final class Annealing {
  /** The last temperature of a run, as a share of the first. */
  private static final double COOLING = Double.parseDouble(System.getProperty("cool", "0.05"));

  /** Random changes of a design. */
  @FunctionalInterface
  interface Moves {
    /** Tries one, and keeps it if it adds at most {@code allowance} to the cost. */
    boolean move(double allowance);
  }

  private Annealing() {}

  /**
   * Leaves the best design that it meets.
   *
   * @param heat the first temperature, as a share of the mean cost of a key path
   * @param better runs whenever the design is the best so far
   */
  static void run(
      Design design, Moves moves, Effort effort, long steps, double heat, Runnable better) {
    Graph graph = design.graph;
    double freeCost = 0;
    int keyEnds = 0;
    for (int edge : design.edges().toArray()) {
      freeCost += graph.fixed[edge] ? 0 : graph.cost[edge];
      keyEnds += (design.isKey(graph.from(edge)) ? 1 : 0) + (design.isKey(graph.to(edge)) ? 1 : 0);
    }
    if (keyEnds == 0) {
      return;
    }
    long first = effort.steps();
    Design.Saved best = design.save();
    for (double progress = 0;
        progress < 1 && !effort.stopped();
        progress = (effort.steps() - first) / (double) steps) {
      double temperature = heat * 2 * freeCost / keyEnds * Math.pow(COOLING, progress);
      for (long end = effort.steps() + 1000; effort.steps() < end; ) {
        if (moves.move(temperature * effort.random.nextExponential())
            && best.losesTo(design.cost(), 0)) {
          best = design.save();
          better.run();
        }
      }
    }
    design.load(best);
  }
}
