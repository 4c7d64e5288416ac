package org.twinpath.solver.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.twinpath.cut.Cut;
import org.twinpath.cut.LazyCuts;
import org.twinpath.lp.Row;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.state.SolveState;

/**
 * The one place where a whole-numbered point is accepted or cut off, in our tree and in SCIP's. The
 * checker decides whether the point is a network, and {@link LazyCuts} removes it if it is not. So
 * the search is exact whichever separators the options choose.
 */
final class Enforcement {
  /** The source that the log and the statistics give for a network that the search comes across. */
  private static final String SOURCE = "branch-and-cut";

  /** The name of the enforced cuts in the statistics. */
  private static final String FAMILY = "enforcement";

  private final SolveState state;

  Enforcement(SolveState state) {
    this.state = state;
  }

  /** The network of a point whose links are all within {@code tolerance} of a whole number. */
  Optional<Network> networkAt(FractionalPoint point, double tolerance) {
    List<Link> used = new ArrayList<>();
    for (int link = 0; link < point.linkCount(); link++) {
      double value = point.linkValue(link);
      if (Math.abs(value - Math.rint(value)) >= tolerance) {
        return Optional.empty();
      }
      if (value > 0.5) {
        used.add(new Link(point.from(link), point.to(link)));
      }
    }
    return Optional.of(state.problem().networkOf(used));
  }

  boolean isValid(Network network) {
    return NetworkChecker.check(state.problem(), network).valid();
  }

  /** Offers a valid network to the incumbent, and returns whether it was cheaper. */
  boolean offer(Network network) {
    return state.incumbent().offer(network, SOURCE);
  }

  /** Offers a network to the incumbent if it is valid and has links, and returns whether it is. */
  boolean offerIfValid(Network network) {
    boolean valid = !network.links().isEmpty() && isValid(network);
    if (valid) {
      offer(network);
    }
    return valid;
  }

  /** Valid cuts against a whole-numbered point whose network is not valid. */
  List<Cut> cutsAgainst(FractionalPoint point, Network network) {
    List<Cut> cuts = LazyCuts.against(point, network);
    state.debug().checkCuts(FAMILY, cuts);
    return cuts;
  }

  /** Whether SCIP may take a whole-numbered solution of a model for a network. */
  boolean accepts(MipModel model, double[] values) {
    return isValid(model.network(values)) && model.isCharged(values);
  }

  /** The rows that remove a whole-numbered solution of SCIP's, or none if it is accepted. */
  List<Row> rowsAgainst(MipModel model, double[] values) {
    if (accepts(model, values)) {
      return List.of();
    }

    Network network = model.network(values);
    List<Row> rows =
        state
            .statistics()
            .separation(
                FAMILY,
                () -> model.lazyRows(values, () -> cutsAgainst(model.point(values), network)));
    if (rows.stream().noneMatch(row -> row.violation(values) > SeparatorRunner.LEAST_VIOLATION)) {
      throw new IllegalStateException(
          "No cut removes this invalid network: "
              + NetworkChecker.check(state.problem(), network).faults());
    }
    state.statistics().added(FAMILY, rows.size());
    return rows;
  }
}
