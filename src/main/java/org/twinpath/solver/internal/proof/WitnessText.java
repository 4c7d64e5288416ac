package org.twinpath.solver.internal.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.twinpath.cut.Witness;
import org.twinpath.model.Problem;

/** Writes witnesses and their sets as a certificate has them. Thread-safe. */
final class WitnessText {
  private final Problem problem;
  private final int[] usableCounts;

  WitnessText(Problem problem) {
    this.problem = problem;
    usableCounts = new int[problem.clusterCount()];
    Arrays.setAll(usableCounts, cluster -> problem.sitesOf(cluster).length);
  }

  /** The solver's cut is this multiple of the checker's, which has whole coefficients. */
  static double weightOf(Witness witness) {
    return witness instanceof Witness.NodePartition ? 0.5 : 1;
  }

  String of(Witness witness) {
    if (witness instanceof Witness.Fan fan) {
      return "fan " + fan.site() + " " + fan.cluster();
    }
    if (witness instanceof Witness.Cutset cutset) {
      String family =
          cutset.lost().length == 0
              ? "cutset"
              : "node-cutset " + cutset.demand() + sites(cutset.lost());
      return family + " " + cutset.near() + " " + cutset.far() + sites(cutset.side());
    }
    if (witness instanceof Witness.Blossom blossom) {
      return "blossom"
          + set(blossom.handle())
          + blossom.pairs().stream()
              .sorted()
              .map(pair -> " " + pair.from() + " " + pair.to())
              .collect(Collectors.joining());
    }
    if (witness instanceof Witness.Comb comb) {
      return "comb" + set(comb.handle()) + sets(comb.teeth());
    }
    Witness.NodePartition partition = (Witness.NodePartition) witness;
    return "partition " + partition.lost() + sets(partition.parts());
  }

  /**
   * The clusters whose usable sites are all among these distinct ones, and then the other sites.
   */
  String sites(int[] sites) {
    int[] counts = new int[usableCounts.length];
    BitSet further = new BitSet();
    for (int site : sites) {
      if (problem.isUsable(site)) {
        further.set(site);
        counts[problem.clusterOf(site)]++;
      }
    }
    BitSet whole = new BitSet();
    for (int site : sites) {
      int cluster = problem.clusterOf(site);
      if (counts[cluster] > 0 && counts[cluster] == usableCounts[cluster]) {
        whole.set(cluster);
        further.clear(site);
      }
    }
    return set(whole) + set(further);
  }

  private static String sets(List<BitSet> sets) {
    return sets.stream().map(WitnessText::set).collect(Collectors.joining());
  }

  private static String set(BitSet members) {
    StringBuilder text = new StringBuilder(" (");
    members.stream().forEach(member -> text.append(' ').append(member));
    return text.append(" )").toString();
  }
}
