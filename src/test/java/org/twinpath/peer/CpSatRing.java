package org.twinpath.peer;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;
import org.twinpath.model.Instance;

/**
 * The cheapest ring by CP-SAT, modelled as its manual advises: one circuit constraint, in which a
 * site that is not chosen takes a loop. For whole costs, and no requirements.
 */
final class CpSatRing {
  private CpSatRing() {}

  /** Building the model is not timed. */
  static PeerResult solve(Instance instance, double timeLimit) {
    Loader.loadNativeLibraries();
    CpModel model = new CpModel();
    CircuitConstraint circuit = model.addCircuit();
    LinearExprBuilder cost = LinearExpr.newBuilder();
    for (int cluster = 0; cluster < instance.clusterCount(); cluster++) {
      List<Literal> choices = new ArrayList<>();
      for (int site : instance.sitesOf(cluster)) {
        BoolVar chosen = model.newBoolVar("");
        choices.add(chosen);
        circuit.addArc(site, site, chosen.not());
        cost.addTerm(chosen, whole(instance.site(site).openingCost()));
        instance.forEachLink(
            site,
            (other, price) -> {
              BoolVar arc = model.newBoolVar("");
              circuit.addArc(site, other, arc);
              cost.addTerm(arc, whole(price));
            });
      }
      model.addExactlyOne(choices);
    }
    model.minimize(cost);
    CpSolver solver = new CpSolver();
    // Level 2 adds the circuit's cuts, which a single worker would otherwise do without.
    solver.getParameters().setMaxTimeInSeconds(timeLimit).setNumWorkers(1).setLinearizationLevel(2);
    CpSolverStatus status = solver.solve(model);
    boolean found = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
    return new PeerResult(
        status == CpSolverStatus.OPTIMAL,
        found ? solver.objectiveValue() : Double.POSITIVE_INFINITY,
        solver.bestObjectiveBound(),
        solver.wallTime());
  }

  private static long whole(double cost) {
    if (cost != Math.rint(cost)) {
      throw new IllegalArgumentException("CP-SAT needs whole costs, not " + cost + ".");
    }
    return (long) cost;
  }
}
