package org.twinpath.peer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.twinpath.format.InputLimits;
import org.twinpath.format.InstanceReader;
import org.twinpath.format.ReadOptions;
import org.twinpath.generate.RandomInstances;
import org.twinpath.generate.RandomTowns;
import org.twinpath.model.Instance;
import org.twinpath.model.Topology;
import org.twinpath.solver.SolveOption;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.Solver;

/**
 * Twinpath on one thread against a {@link CpSatRing} or a {@link FlowMip}. Run it by
 * deploy/peer-benchmark.
 */
public final class ModelPeers {
  private static final long WARM_UP_NANOS = 5_000_000_000L;

  private ModelPeers() {}

  /**
   * Takes "rings" or "flows", a time limit in seconds, and files, each after its options as
   * name=value. Exits with 3 if the two contradict each other.
   */
  public static void main(String[] args) throws IOException {
    boolean rings = args[0].equals("rings");
    double limit = Double.parseDouble(args[1]);
    SolveOptions options =
        SolveOptions.defaults()
            .with(SolveOption.TOPOLOGY, rings ? Topology.RING : Topology.ANY)
            .with(SolveOption.TIME_LIMIT, limit);
    long start = System.nanoTime();
    for (int seed = 0; System.nanoTime() - start < WARM_UP_NANOS; seed++) {
      new Solver()
          .solve(
              rings ? RandomInstances.uniform(100, 20, seed) : RandomTowns.town(200, 8, 20, seed),
              options);
    }
    System.out.println(
        "| Instance | Cost | Gap % | Seconds | The peer's cost | Its gap % | Its seconds |");
    System.out.println("|---|---:|---:|---:|---:|---:|---:|");
    boolean agree = true;
    Map<String, String> reading = new HashMap<>();
    Map<String, String> solving = new HashMap<>(options.toTexts());
    for (String file : List.of(args).subList(2, args.length)) {
      if (file.contains("=")) {
        String[] option = file.split("=", 2);
        (ReadOptions.isKey(option[0]) ? reading : solving).put(option[0], option[1]);
        continue;
      }
      Instance instance =
          InstanceReader.read(Path.of(file), ReadOptions.parse(reading), InputLimits.DEFAULTS)
              .instance();
      SolveOptions own = SolveOptions.parse(solving);
      SolveResult ours = new Solver().solve(instance, own);
      PeerResult peer =
          rings ? CpSatRing.solve(instance, limit) : FlowMip.solve(own.problemOf(instance), limit);
      agree &=
          ours.lowerBound() <= peer.cost() * (1 + 1e-6) && peer.bound() <= ours.cost() * (1 + 1e-6);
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
