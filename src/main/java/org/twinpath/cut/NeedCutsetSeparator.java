package org.twinpath.cut;

import java.util.ArrayList;
import java.util.List;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;

/**
 * Cutsets between two clusters i and j of one protected group (Grötschel, Monma and Stoer, 1992):
 *
 * <pre>x(δ(S)) ≥ 2 (y(S ∩ V_i) − y(S ∩ V_j))</pre>
 *
 * The right side is 2 if S holds the chosen site of i and not that of j, and otherwise 0 or less.
 * With fewer than two links leaving S, one failure would part them. Exact, by one {@link
 * ClusterFlows flow} per cluster of a group.
 */
public final class NeedCutsetSeparator extends CutFamily {
  public NeedCutsetSeparator() {
    super(
        "need-cutset",
        Trait.CREEP_FLOW,
        Trait.HOLDS_FOR_CORE,
        Trait.IMPLIED_BY_DIRECTED_CUTSETS,
        Trait.SURVIVABILITY_LINK,
        Trait.NEEDS);
  }

  @Override
  public List<Cut> separate(FractionalPoint point, StopSignal stop) {
    Problem problem = point.problem();
    ClusterFlows flows = new ClusterFlows(point, 2);
    for (int link = 0; link < point.linkCount(); link++) {
      flows.addLink(point.from(link), point.to(link), point.linkValue(link), point.linkValue(link));
    }
    List<Cut> cuts = new ArrayList<>();
    for (List<Integer> group : problem.protectedGroups()) {
      List<Integer> order = ClusterFlows.shuffled(group, point);
      int root = order.get(0);
      flows.test(
          root,
          order,
          stop,
          (cluster, side) ->
              cuts.add(
                  Cut.builder()
                      .leaving(side, 1)
                      .sites(ClusterFlows.within(problem, side, cluster), -2)
                      .sites(ClusterFlows.within(problem, side, root), 2)
                      .atLeast(0)));
    }
    return cuts;
  }
}
