package org.twinpath.solver.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Instance;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Site;
import org.twinpath.solver.Progress;
import org.twinpath.solver.SolveListener;
import org.twinpath.solver.SolveRequest;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.internal.state.CostGrid;
import org.twinpath.solver.internal.state.SolveLog;

/**
 * The opening costs that every network pays: the least of each cluster in need. Where they dwarf
 * the differences between networks, the solve runs without them, and they are added to all that it
 * reports.
 */
public final class CommonCost {
  private final Instance original;
  private final double[] byCluster;
  private final double total;

  private CommonCost(Instance original, double[] byCluster, double total) {
    this.original = original;
    this.byCluster = byCluster;
    this.total = total;
  }

  /** Empty unless it is worth taking out. */
  public static Optional<CommonCost> of(Problem problem) {
    double[] byCluster = new double[problem.clusterCount()];
    for (int cluster : problem.clustersWith(Need.CONNECTED)) {
      byCluster[cluster] =
          Arrays.stream(problem.sitesOf(cluster)).mapToDouble(problem::openingCost).min().orElse(0);
    }
    double total = Network.sum(Arrays.stream(byCluster));
    double step = total == 0 ? 0 : CostGrid.of(problem).step();
    return problem.budget().isEmpty() && step > 0 && total > CostGrid.STEPS_FOR_SCIP * step
        ? Optional.of(new CommonCost(problem.instance(), byCluster, total))
        : Optional.empty();
  }

  /** The request for what is left. Its listener hears of networks and bounds at their full cost. */
  public SolveRequest takeOutOf(SolveRequest request) {
    List<Site> sites = new ArrayList<>();
    for (int index = 0; index < original.siteCount(); index++) {
      Site site = original.site(index);
      // Only a site that cannot be used is cheaper than the least.
      double rest =
          Math.max(
              0,
              Network.sum(
                  DoubleStream.of(site.openingCost(), -byCluster[original.clusterOf(index)])));
      sites.add(site.withOpeningCost(rest));
    }
    Instance rest = original.withSites(sites);
    Network start = request.start();
    request
        .listener()
        .log(
            "Every network pays "
                + SolveLog.number(total)
                + " for its sites. The costs and bounds below leave that out.");
    return new SolveRequest(
        rest,
        request.options(),
        start == null ? null : new Network(start.sites(), start.links(), 0),
        new Restoring(request.listener()),
        request.cancel());
  }

  public SolveResult addTo(SolveResult result) {
    Network network = result.network();
    return new SolveResult(
        result.status(),
        result.stopReason(),
        network == null ? null : priced(network),
        plus(result.lowerBound()),
        plus(result.rootBound()),
        result.nodes(),
        result.seconds(),
        result.obstacle(),
        result.statistics(),
        result.importance(),
        result.longestRoute());
  }

  private Network priced(Network network) {
    return Network.of(original, network.sites(), network.links());
  }

  private @Nullable Double plus(@Nullable Double rest) {
    return rest == null
        ? null
        : Network.sum(DoubleStream.concat(Arrays.stream(byCluster), DoubleStream.of(rest)));
  }

  private final class Restoring implements SolveListener {
    private final SolveListener listener;

    Restoring(SolveListener listener) {
      this.listener = listener;
    }

    @Override
    public void progress(Progress now) {
      listener.progress(
          new Progress(
              now.seconds(),
              now.phase(),
              plus(now.cost()),
              plus(now.lowerBound()),
              plus(now.rootBound()),
              now.nodes(),
              now.cuts()));
    }

    @Override
    public void incumbent(double seconds, Network network, String source) {
      listener.incumbent(seconds, priced(network), source);
    }

    @Override
    public void log(String line) {
      listener.log(line);
    }

    @Override
    public void plugIn(String name, boolean running) {
      listener.plugIn(name, running);
    }
  }
}
