package org.twinpath.bench;

import java.util.List;
import org.twinpath.model.Instance;
import org.twinpath.model.Need;
import org.twinpath.model.Problem;
import org.twinpath.model.Protection;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;
import org.twinpath.solver.SolveOptions;

/**
 * Compares what a run asks of a network with what a reference value asked. The value is for the
 * needs that the file states.
 *
 * @param statesNeeds the file has clusters that are not protected
 * @param protects it has two protected clusters; with fewer, no failure counts
 * @param hasBottleneck some failure is unavoidable; without one, best effort is strict protection
 * @param raised the read options have raised the need of some cluster
 * @param lowered they have lowered that of some cluster
 */
record ReferenceFit(
    boolean statesNeeds, boolean protects, boolean hasBottleneck, boolean raised, boolean lowered) {
  /** For an instance with all clusters protected and nothing else known. */
  static final ReferenceFit PLAIN = new ReferenceFit(false, true, true, false, false);

  /** The options that state a problem. */
  record Terms(Survivability survivability, Topology topology, Protection protection) {
    static Terms of(SolveOptions options) {
      return new Terms(options.survivability(), options.topology(), options.protection());
    }
  }

  /** Of two readings of one file that differ at most in their needs. */
  static ReferenceFit of(Instance stated, Instance solved) {
    boolean raised = false;
    boolean lowered = false;
    for (int cluster = 0; cluster < stated.clusterCount(); cluster++) {
      Need before = stated.need(cluster);
      Need after = solved.need(cluster);
      raised |= before.max(after) != before;
      lowered |= before.max(after) != after;
    }
    Problem problem = new Problem(stated, Survivability.SITE, Topology.ANY, Protection.BEST_EFFORT);
    List<Integer> all = problem.clustersWith(Need.PROTECTED);
    boolean protects = all.size() > 1;
    boolean hasBottleneck = protects && !problem.protectedGroups().equals(List.of(all));
    return new ReferenceFit(!stated.isAllProtected(), protects, hasBottleneck, raised, lowered);
  }

  /** Whether every network for the run is one for the reference's problem. */
  boolean asksNoLess(SolveOptions run, Terms reference) {
    return !lowered && implies(Terms.of(run), reference);
  }

  /** Whether every network for the reference's problem is one for the run. */
  boolean asksNoMore(SolveOptions run, Terms reference) {
    return !raised && implies(reference, Terms.of(run));
  }

  private boolean implies(Terms met, Terms wanted) {
    if (met.topology() == Topology.RING || wanted.topology() == Topology.RING) {
      return met.topology() == Topology.RING;
    }
    boolean failures =
        met.survivability() == Survivability.SITE || wanted.survivability() == Survivability.LINK;
    boolean excuses =
        hasBottleneck
            && met.protection() == Protection.BEST_EFFORT
            && wanted.protection() == Protection.STRICT;
    return !protects || (failures && !excuses);
  }
}
