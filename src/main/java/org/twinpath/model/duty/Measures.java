package org.twinpath.model.duty;

import java.util.stream.IntStream;
import org.twinpath.model.Adjacency;
import org.twinpath.model.Drops;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Need;
import org.twinpath.model.Problem;
import org.twinpath.model.duty.ShortestRoutes.Measure;

/** The two ways in which a route is measured. */
public final class Measures {
  private Measures() {}

  /** In kilometres, which are NaN for a link whose length is not known. */
  public static Measure kilometres(Problem problem, Adjacency graph) {
    return new Measure(
        IntStream.range(0, graph.linkCount())
            .mapToDouble(
                link ->
                    problem
                        .instance()
                        .detailsOf(new Link(graph.from(link), graph.to(link)))
                        .kilometres())
            .toArray(),
        new double[graph.siteCount()]);
  }

  /**
   * In <em>hops</em>: the protected and connected sites on a route, the first included. A protected
   * site on a single drop counts where that drop meets the street.
   */
  public static Measure hops(Problem problem, Adjacency graph) {
    double[] hops = new double[graph.siteCount()];
    Instance instance = problem.instance();
    for (int site = 0; site < hops.length; site++) {
      Need need = instance.need(instance.clusterOf(site));
      if (need.isProtected() || need.isOnlyConnected()) {
        hops[
            problem.sitesOf(problem.clusterOf(site)).length > 1
                ? site
                : problem.drops().assumed(site).map(Drops.Drop::junction).orElse(site)]++;
      }
    }
    return new Measure(new double[graph.linkCount()], hops);
  }
}
