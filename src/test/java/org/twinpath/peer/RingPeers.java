package org.twinpath.peer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.twinpath.format.InstanceReader;
import org.twinpath.generate.RandomInstances;
import org.twinpath.model.Instance;
import org.twinpath.model.Topology;
import org.twinpath.solver.SolveOption;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.Solver;

/** Rings on one thread, by Twinpath and by CP-SAT. Run it by deploy/peer-benchmark. */
public final class RingPeers {
  private static final long WARM_UP_NANOS = 5_000_000_000L;

  private RingPeers() {}

  /** Takes a time limit in seconds, and files. Exits with 3 if the two contradict each other. */
  public static void main(String[] args) throws IOException {
    double limit = Double.parseDouble(args[0]);
    SolveOptions options =
        SolveOptions.defaults()
            .with(SolveOption.TOPOLOGY, Topology.RING)
            .with(SolveOption.TIME_LIMIT, limit);
    long start = System.nanoTime();
    for (int seed = 0; System.nanoTime() - start < WARM_UP_NANOS; seed++) {
      new Solver().solve(RandomInstances.uniform(100, 20, seed), options);
    }
    System.out.println(
        "| Instance | Cost | Gap % | Seconds | CP-SAT's cost | Its gap % | Its seconds |");
    System.out.println("|---|---:|---:|---:|---:|---:|---:|");
    boolean agree = true;
    for (String file : List.of(args).subList(1, args.length)) {
      Instance instance = InstanceReader.read(Path.of(file)).instance();
      SolveResult ours = new Solver().solve(instance, options);
      CpSatRing peer = CpSatRing.solve(instance, limit);
      agree &= ours.lowerBound() <= peer.cost() && peer.bound() <= ours.cost() + 1e-6;
      System.out.printf(
          Locale.ROOT,
          "| %s | %.0f | %s | %.3f | %.0f | %s | %.1f |%n",
          Path.of(file).getFileName(),
          ours.cost(),
          gap(ours.cost(), ours.lowerBound(), ours.status() == SolveResult.Status.OPTIMAL),
          ours.seconds(),
          peer.cost(),
          gap(peer.cost(), peer.bound(), peer.proved()),
          peer.seconds());
    }
    System.exit(agree ? 0 : 3);
  }

  private static String gap(double cost, double bound, boolean proved) {
    return proved ? "proved" : String.format(Locale.ROOT, "%.1f", 100 * (1 - bound / cost));
  }
}
