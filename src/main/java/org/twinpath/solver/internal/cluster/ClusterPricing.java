package org.twinpath.solver.internal.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.twinpath.lp.LinearProgram;
import org.twinpath.solver.AlgorithmPart;
import org.twinpath.solver.internal.proof.Multipliers;
import org.twinpath.solver.internal.proof.ProofNode;
import org.twinpath.solver.internal.state.Incumbent;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.state.Subtree;
import org.twinpath.solver.internal.tree.LinkList;
import org.twinpath.solver.internal.tree.ObjectiveScale;

/**
 * Prices all links of a node from the duals of its LP. One {@link LagrangianBound} gives three
 * things: the node's bound, the links of negative reduced cost that enter the LP, and the {@link
 * ReducedCostFixing} of those that no cheaper network can use.
 */
public final class ClusterPricing {
  /** More surviving links than this are not listed, which keeps memory linear in the sites. */
  private static final int MOST_LISTED_LINKS = 1_000_000;

  /**
   * A reduced cost above this share of a typical cost is taken for zero, at the usual precision.
   */
  private static final double NEGATIVE = -1e-9;

  /**
   * A Farkas ray must give a bound above this to prove a node empty. The ray is a row of the basis
   * inverse, so a real contradiction is far larger, and rounding noise far smaller.
   */
  private static final double CONTRADICTION = 1e-8;

  /**
   * Approximate duals fix variables again only once the gap to the incumbent has shrunk to this
   * share.
   */
  private static final double NEW_ROOM = 0.8;

  /**
   * Takes the place of {@link #NEW_ROOM} under a certificate, in which each fixing adds a record.
   */
  private static final double NEW_ROOM_FOR_PROOF = 0.6;

  private final SolveState state;
  private final ClusterLp node;
  private final ObjectiveScale scale;
  private final Candidates candidates;
  private final Subtree subtree;
  private final ProofNode proof;

  private Optional<LinkList> survivors = Optional.empty();
  private double lastRoom = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;

  /** What one pass over the links gives: the bound, in the LP's units, and the links to enter. */
  private record Scan(double bound, LinkList entering) {}

  /**
   * Each rise of the node's bound is reported to {@code subtree}, and its reason to {@code proof}.
   */
  public ClusterPricing(SolveState state, ClusterLp node, Subtree subtree, ProofNode proof) {
    this.proof = proof;
    this.state = state;
    this.node = node;
    this.subtree = subtree;
    scale = node.scale();
    candidates = node.candidates();
  }

  /** Whether the node is shown to hold no network cheaper than the incumbent. */
  public boolean isClosed() {
    return state.incumbent().rulesOut(bound);
  }

  /** The best bound that pricing has given. */
  public double bound() {
    return bound;
  }

  /** The links that are not fixed at zero, if they are few enough to list. */
  public Optional<LinkList> survivors() {
    if (survivors.isEmpty()) {
      fix(
          LagrangianBound.ofDuals(node, new double[node.lp().rowCount()]),
          Double.POSITIVE_INFINITY,
          () -> Multipliers.WITHOUT_COSTS,
          Double.POSITIVE_INFINITY);
    }
    return survivors;
  }

  /**
   * For an LP that is infeasible on the links that it has: adds links that may make it feasible,
   * and says whether there were any. If the ray holds for all links, it closes the node.
   */
  public boolean repair(double[] farkasRay) {
    Scan scan = scan(LagrangianBound.ofFarkasRay(node, farkasRay), NEGATIVE);
    if (scan.bound() > CONTRADICTION) {
      raise(
          Double.POSITIVE_INFINITY,
          () -> RowMultipliers.of(node, farkasRay, false, Double.POSITIVE_INFINITY));
      return false;
    }
    node.addLinks(scan.entering());
    return scan.entering().size() > 0;
  }

  /**
   * Bounds, fixes and exchanges columns. Says whether links have entered that could lower the LP by
   * more than a negligible cost.
   */
  public boolean price(LinearProgram.Solution solution, double negligible) {
    LagrangianBound lagrangian = LagrangianBound.ofDuals(node, solution.duals());
    Scan scan =
        scan(
            lagrangian,
            NEGATIVE
                * scale.typicalObjective()
                * node.lp().precision()
                / LinearProgram.USUAL_PRECISION);
    double priced = scale.cost(scan.bound());
    Supplier<Multipliers> multipliers =
        once(
            () ->
                priced == Double.POSITIVE_INFINITY
                    ? Multipliers.WITHOUT_COSTS
                    : RowMultipliers.of(node, solution.duals(), true, priced));
    raise(priced, multipliers);
    if (isClosed() || state.stopped()) {
      return false;
    }
    Incumbent incumbent = state.incumbent();
    boolean fixing =
        state.options().uses(AlgorithmPart.ELIMINATION) && incumbent.network().isPresent();
    double cutoff = fixing ? incumbent.cutoff() : Double.POSITIVE_INFINITY;
    double room = scale.units(cutoff) - scan.bound();
    if (isFixingDue(room)) {
      fix(lagrangian, room, fixing ? multipliers : () -> Multipliers.WITHOUT_COSTS, cutoff);
      lastRoom = room;
    }
    boolean thinning = state.options().uses(AlgorithmPart.PRICING);
    node.dropLinks(
        solution, thinning ? node.linksPerSite() * candidates.siteCount() : Integer.MAX_VALUE);
    LinkList entering = scan.entering();
    node.addLinks(entering.filter(link -> candidates.has(entering.from(link), entering.to(link))));
    return entering.size() > 0 && scale.cost(solution.objective() - scan.bound()) > negligible;
  }

  private static Supplier<Multipliers> once(Supplier<Multipliers> builder) {
    List<Multipliers> built = new ArrayList<>(1);
    return () -> {
      if (built.isEmpty()) {
        built.add(builder.get());
      }
      return built.get(0);
    };
  }

  private boolean isFixingDue(double room) {
    if (state.proof().isGrowing()) {
      return room < NEW_ROOM_FOR_PROOF * lastRoom;
    }
    return !node.isFirstOrder() || room < NEW_ROOM * lastRoom;
  }

  private Scan scan(LagrangianBound lagrangian, double negative) {
    EnteringLinks entering = new EnteringLinks(state.problem().siteCount());
    ColumnMap present = node.columns();
    double value =
        lagrangian.value(
            state.termination(),
            (u, v, reduced) -> {
              if (reduced < negative && present.links().link(u, v) == ColumnMap.NONE) {
                entering.offer(u, v, reduced);
              }
            });
    return new Scan(value, entering.list());
  }

  private void fix(
      LagrangianBound lagrangian, double gap, Supplier<Multipliers> reason, double cutoff) {
    ReducedCostFixing fixing =
        new ReducedCostFixing(state.problem(), candidates, lagrangian.sitePenalties(), gap);
    boolean listed =
        lagrangian.forEachLink(
            gap,
            () -> state.stopped() || fixing.size() > MOST_LISTED_LINKS,
            (u, v, reduced) -> fixing.offer(u, v, lagrangian.linkPenalty(u, v, reduced)));
    if (listed) {
      proof.fix(reason, cutoff);
      survivors = Optional.of(fixing.apply());
      state.debug().checkFixing(node.decisions(), link -> candidates.has(link.from(), link.to()));
      if (candidates.areContradictory()) {
        raise(Double.POSITIVE_INFINITY, () -> Multipliers.WITHOUT_COSTS);
      }
    }
  }

  private void raise(double newBound, Supplier<Multipliers> reason) {
    if (newBound > bound) {
      state.debug().checkBound(node.decisions(), newBound);
      bound = newBound;
      proof.raise(reason);
      subtree.raiseBound(bound);
    }
  }
}
