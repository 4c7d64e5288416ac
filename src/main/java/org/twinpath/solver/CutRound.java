package org.twinpath.solver;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.twinpath.cut.Cut;
import org.twinpath.cut.Separator;
import org.twinpath.cut.SiteCutsetSeparator;
import org.twinpath.lp.Row;
import org.twinpath.model.FractionalPoint;

/** The default algorithm's rounds of separation on one LP: every family, under the cut policy. */
final class CutRound {
  /** A cut made for the average must bite at the last solution too. */
  private static final double LEAST_BITE = 0.01;

  /** With fewer cuts than this from the average, the last solution is separated as well. */
  private static final int FEW = 5;

  private final Toolbox tools;
  private final boolean smoothing;
  private final AveragePoint average = new AveragePoint();

  CutRound(Toolbox tools, boolean smoothing) {
    this.tools = tools;
    this.smoothing = smoothing;
  }

  /** The cuts to add for the next solution of the LP, whose rows {@code rowOf} writes. */
  List<Cut> cuts(FractionalPoint point, Function<Cut, Row> rowOf) {
    Set<Cut> cuts = new LinkedHashSet<>();
    for (Separator separator : tools.plan().separators()) {
      List<Cut> family = new ArrayList<>();
      if (smoothing && separator instanceof SiteCutsetSeparator) {
        family.addAll(
            tools.separate(
                separator, average.add(point), cut -> cut.violation(point) >= LEAST_BITE));
      }
      if (family.size() < FEW) {
        family.addAll(tools.separate(separator, point));
      }
      cuts.addAll(
          CutSelection.select(
              tools.plan().cutPolicy(), family, cut -> cut.violation(point), rowOf));
    }
    return List.copyOf(cuts);
  }
}
