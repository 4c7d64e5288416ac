package org.twinpath.cut;
import java.util.stream.Stream;

import java.util.List;
import org.twinpath.model.Feature;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;

/**
 * The cuts that remove a whole-numbered point which is no valid network. The search falls back on
 * them whichever separators are chosen, so a new kind of constraint must add its cuts here.
 */
public final class LazyCuts {
  private static final Separator FANS = new FanSeparator();

  private static final Separator FAILURES = new FailureCutsetSeparator();
 private static final List<Separator> FOR_NEEDS =
      List.of(FANS, new NeedCutsetSeparator(), new NeedNodeCutsetSeparator());

  private LazyCuts() {}

  /**
   * Cuts of which the point violates at least one, if it links a site that is not chosen or fails
   * to survive a failure. That a site which need only be connected is reached is left to the
   * directed cutsets of the formulation on arcs.
   *
   * @param network what the point builds
   */
  public static List<Cut> against(FractionalPoint point, Network network) {
    Problem problem = point.problem();
    if (problem.hasDuties()) {
      return Stream.of(FANS, FAILURES).flatMap(separator -> separator.separate(point, StopSignal.NEVER).stream()).toList();
    }
    if (Feature.anyAdmitsNetworks(problem)) {
      return FOR_NEEDS.stream()
          .filter(separator -> separator.supports(problem))
          .flatMap(separator -> separator.separate(point, StopSignal.NEVER).stream())
          .toList();
    }
    List<Cut> fans = FANS.separate(point, StopSignal.NEVER);
    return fans.isEmpty() ? ConnectivityCuts.of(problem, network) : fans;
  }
}
