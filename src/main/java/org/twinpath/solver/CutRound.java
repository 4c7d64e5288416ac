package org.twinpath.solver;

import java.util.ArrayList;
import java.util.List;
import org.twinpath.cut.Cut;
import org.twinpath.cut.Separator;
import org.twinpath.model.FractionalPoint;

/** One round of separation in the default algorithm. */
final class CutRound {
  private final Toolbox tools;

  CutRound(Toolbox tools) {
    this.tools = tools;
  }

  List<Cut> cuts(
      FractionalPoint point,
      Relaxation relaxation,
      org.twinpath.lp.LinearProgram.Solution solution) {
    return cuts(point);
  }

  List<Cut> cuts(FractionalPoint point) {
    List<Cut> cuts = new ArrayList<>();
    for (Separator separator : tools.plan().separators()) {
      cuts.addAll(tools.separate(separator, point));
    }
    return cuts;
  }
}
