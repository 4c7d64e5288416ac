package org.twinpath.solver.internal.tree;

import java.util.List;
import java.util.stream.IntStream;
import org.twinpath.cut.Cut;
import org.twinpath.model.Problem;
import org.twinpath.solver.internal.proof.ProofNode;

/**
 * Two decisions, of which every network meets one.
 *
 * @param subject the two clusters that it is about, or the same one twice
 * @param share how far the LP's solution lies from {@code down}, between 0 and 1
 */
public record Branching(Cut down, Cut up, Subject subject, double share) {
  public record Subject(int one, int other) {
    /** The clusters of two sites. */
    public static Subject of(Problem problem, int u, int v) {
      int one = problem.clusterOf(u);
      int other = problem.clusterOf(v);
      return new Subject(Math.min(one, other), Math.max(one, other));
    }
  }

  /**
   * On whether two clusters are linked: x(V_i : V_j) = 0 in one child and 1 in the other. Branching
   * on a single link gains next to nothing, since the LP moves to a near-parallel link between the
   * same clusters; this forbids them all.
   */
  public static Branching onPair(Problem problem, Subject pair, double share) {
    Cut.Builder links =
        Cut.builder().between(problem.sitesOf(pair.one()), problem.sitesOf(pair.other()), 1);
    return new Branching(links.atMost(0), links.atLeast(1), pair, share);
  }

  /** Notes it in the proof of a node, and returns those of the two children. */
  public List<ProofNode> divide(ProofNode proof) {
    if (subject.one() != subject.other()) {
      return proof.branchOnPair(subject.one(), subject.other());
    }
    return proof.branchOnSites(
        subject.one(), IntStream.range(0, down.siteTermCount()).map(down::site).toArray());
  }

  /** On which of two parts of a cluster has the chosen site. */
  public static Branching onSites(int[] some, int[] others, int cluster, double share) {
    return new Branching(
        Cut.builder().sites(some, 1).atMost(0),
        Cut.builder().sites(others, 1).atMost(0),
        new Subject(cluster, cluster),
        share);
  }
}
