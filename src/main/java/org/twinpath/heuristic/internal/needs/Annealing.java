package org.twinpath.heuristic.internal.needs;

/** One run of simulated annealing on a design that is valid and stays so. */
final class Annealing {
  /** The temperature is lowered after so many steps. */
  private static final int STEPS_PER_LEVEL = 1000;

  /**
   * The temperatures of a run.
   *
   * @param first as a share of the mean cost of a key path
   * @param cooling the last, as a share of the first
   */
  record Temperatures(double first, double cooling) {}

  private Annealing() {}

  /** The mean cost of the key paths that are not fixed, or NaN if there are none. */
  static double meanKeyPath(Design design) {
    Graph graph = design.graph;
    double cost = 0;
    int keyEnds = 0;
    for (int edge : design.edges().toArray()) {
      if (!graph.fixed[edge]) {
        cost += graph.cost[edge];
        keyEnds +=
            (design.isKey(graph.from(edge)) ? 1 : 0) + (design.isKey(graph.to(edge)) ? 1 : 0);
      }
    }
    return keyEnds == 0 ? Double.NaN : 2 * cost / keyEnds;
  }

  /**
   * Leaves the best design that it meets.
   *
   * @param heat a factor on the designer's temperatures
   * @param better runs whenever the design is the best so far
   */
  static void run(
      Design design, Designer designer, Effort effort, long steps, double heat, Runnable better) {
    double mean = meanKeyPath(design);
    if (Double.isNaN(mean)) {
      return;
    }
    Temperatures range = designer.temperatures();
    long first = effort.steps();
    Design.Saved best = design.save();
    for (double progress = 0;
        progress < 1 && !effort.stopped();
        progress = (effort.steps() - first) / (double) steps) {
      double temperature = heat * range.first * mean * Math.pow(range.cooling, progress);
      for (long end = effort.steps() + STEPS_PER_LEVEL; effort.steps() < end; ) {
        if (designer.move(temperature * effort.random.nextExponential())
            && best.losesTo(design.cost(), 0)) {
          best = design.save();
          better.run();
        }
      }
    }
    design.load(best);
  }
}
