package org.twinpath.peer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.twinpath.format.InstanceReader;
import org.twinpath.lp.LinearProgram;

/** Our simplex, SoPlex and HiGHS on the same LPs. Run it by deploy/peer-benchmark. */
public final class SimplexPeers {
  private SimplexPeers() {}

  /** Takes files. Recording their LPs also warms up our simplex. */
  public static void main(String[] files) throws IOException {
    Map<String, Function<LpSequence, Simplex>> peers = new LinkedHashMap<>();
    peers.put(
        "Ours",
        lps -> new Simplex.Ours(new LinearProgram(lps.typicalCost, LinearProgram.USUAL_PRECISION)));
    peers.put("SoPlex", lps -> new SoPlex(SoPlex.DEFAULT_PRICING));
    peers.put("SoPlex, exact weights", lps -> new SoPlex(SoPlex.STEEPEST_EDGE));
    peers.put("SoPlex, unit weights", lps -> new SoPlex(SoPlex.STEEPEST_EDGE_FROM_UNIT_WEIGHTS));
    peers.put("HiGHS", lps -> new Highs(Highs.DEFAULT_PRICING));
    peers.put("HiGHS, Devex", lps -> new Highs(Highs.DEVEX));
    System.out.println("| Instance | LPs | " + String.join(" | ", peers.keySet()) + " |");
    System.out.println("|---|" + "---:|".repeat(1 + peers.size()));
    for (String file : files) {
      LpSequence lps = new LpSequence(InstanceReader.read(Path.of(file)).instance());
      System.out.print("| " + Path.of(file).getFileName() + " | " + lps.solves + " |");
      for (Function<LpSequence, Simplex> peer : peers.values()) {
        Simplex simplex = peer.apply(lps);
        long start = System.nanoTime();
        lps.replayOn(simplex);
        System.out.printf(
            Locale.ROOT, " %.2f s, %,d |", (System.nanoTime() - start) / 1e9, simplex.pivots());
      }
      System.out.println();
    }
  }
}
