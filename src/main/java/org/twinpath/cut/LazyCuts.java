package org.twinpath.cut;

import java.util.List;
import java.util.stream.Stream;
import org.twinpath.model.Feature;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;

/**
 * The cuts that remove a whole-numbered point which is no valid network. The search falls back on
 * them whichever separators are chosen.
 */
public final class LazyCuts {
  private static final Separator FANS = new FanSeparator();

  private static final List<Separator> FOR_DUTIES =
      Stream.<Separator>concat(Stream.of(FANS), DefaultSeparators.forDuties().stream()).toList();
  private static final List<Separator> FOR_NEEDS =
      List.of(FANS, new NeedCutsetSeparator(), new NeedNodeCutsetSeparator());

  private LazyCuts() {}

  /**
   * Cuts of which the point violates at least one, if it links a site that is not chosen or fails
   * to keep a side constraint. That a site which need only be connected is reached is left to the
   * directed cutsets of the formulation on arcs.
   *
   * @param network what the point builds
   */
  public static List<Cut> against(FractionalPoint point, Network network) {
    Problem problem = point.problem();
    if (problem.hasDuties() || Feature.anyAdmitsNetworks(problem)) {
      return (problem.hasDuties() ? FOR_DUTIES : FOR_NEEDS)
          .stream()
              .filter(separator -> separator.supports(problem))
              .flatMap(separator -> separator.separate(point, StopSignal.NEVER).stream())
              .toList();
    }
    List<Cut> fans = FANS.separate(point, StopSignal.NEVER);
    return fans.isEmpty() ? ConnectivityCuts.of(problem, network) : fans;
  }
}
