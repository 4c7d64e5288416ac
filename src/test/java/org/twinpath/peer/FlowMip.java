package org.twinpath.peer;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.twinpath.model.Adjacency;
import org.twinpath.model.Link;
import org.twinpath.model.Links;
import org.twinpath.model.Need;
import org.twinpath.model.Problem;
import org.twinpath.model.duty.DutyIndex;
import org.twinpath.model.duty.RouteLimit;

/**
 * The compact flow model that a user would write, solved by SCIP with its own settings.
 *
 * <p>With needs, each site in need sends a flow to the first protected cluster, and each protected
 * one sends two units, of which no site carries more than one, to each of the first two. With risks
 * or sources, one flow for each failure reaches all sites that must survive it. With limits on the
 * kilometres of routes, each of those sites has a path of its own. Duties need one site per
 * cluster.
 */
final class FlowMip {

  private final Problem problem;
  private final Adjacency links;
  private final MPSolver solver = MPSolver.createSolver("SCIP");
  private final MPVariable[] built;
  private final MPVariable[] chosen;

  private FlowMip(Problem problem) {
    this.problem = problem;
    List<Link> all = new ArrayList<>();
    Links.forEach(problem.siteCount(), problem::forEachLink, (link, cost) -> all.add(link));
    links = Adjacency.of(problem.siteCount(), all);
    built = solver.makeBoolVarArray(links.linkCount());
    chosen = solver.makeBoolVarArray(problem.siteCount());
  }

  /** Building the model is not timed. */
  static PeerResult solve(Problem problem, double timeLimit) {
    Loader.loadNativeLibraries();
    FlowMip model = new FlowMip(problem);
    model.addChoices();
    if (problem.hasDuties()) {
      model.addDuties();
    } else {
      model.addNeeds();
    }
    model.solver.setTimeLimit((long) (1000 * timeLimit));
    long start = System.nanoTime();
    MPSolverParameters exact = new MPSolverParameters();
    exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    MPSolver.ResultStatus status = model.solver.solve(exact);
    double seconds = (System.nanoTime() - start) / 1e9;
    boolean proved = status == MPSolver.ResultStatus.OPTIMAL;
    boolean found = proved || status == MPSolver.ResultStatus.FEASIBLE;
    PeerResult result =
        new PeerResult(
            proved,
            found ? model.solver.objective().value() : Double.POSITIVE_INFINITY,
            found ? model.solver.objective().bestBound() : 0,
            seconds);
    model.solver.delete();
    return result;
  }

  private void addChoices() {
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      MPConstraint one = solver.makeConstraint(problem.need(cluster).isOptional() ? 0 : 1, 1);
      for (int site : problem.sitesOf(cluster)) {
        one.setCoefficient(chosen[site], 1);
        solver.objective().setCoefficient(chosen[site], problem.openingCost(site));
        if (problem.hasDuties()
            && IntStream.of(links.linksAt(site)).noneMatch(this::isSpared)
            && problem.protectedClusters().contains(cluster)) {
          MPConstraint two = solver.makeConstraint(2, MPSolver.infinity());
          IntStream.of(links.linksAt(site)).forEach(link -> two.setCoefficient(built[link], 1));
        }
      }
    }
    for (int link = 0; link < built.length; link++) {
      solver
          .objective()
          .setCoefficient(built[link], problem.cost(links.from(link), links.to(link)));
      atMost(built[link], 1, chosen[links.from(link)]);
      atMost(built[link], 1, chosen[links.to(link)]);
    }
  }

  private boolean isSpared(int link) {
    return problem.duties().owed().isSpared(new Link(links.from(link), links.to(link)));
  }

  private MPConstraint atMost(MPVariable small, double factor, MPVariable large) {
    MPConstraint row = solver.makeConstraint(-MPSolver.infinity(), 0);
    row.setCoefficient(small, 1);
    row.setCoefficient(large, -factor);
    return row;
  }

  /** A flow on the built links that are {@code up}: its arcs, and by site what leaves it, net. */
  private record Flow(MPVariable[] arcs, MPConstraint[] balance) {}

  private Flow flow(IntPredicate up, double capacity, boolean whole) {
    MPVariable[] arcs = new MPVariable[2 * built.length];
    MPConstraint[] balance = new MPConstraint[chosen.length];
    for (int site = 0; site < balance.length; site++) {
      balance[site] = solver.makeConstraint(0, 0);
    }
    for (int link = 0; link < built.length; link++) {
      for (int arc = 2 * link; arc < 2 * link + 2; arc++) {
        arcs[arc] = solver.makeVar(0, up.test(link) ? capacity : 0, whole, "");
        balance[links.from(link)].setCoefficient(arcs[arc], arc % 2 == 0 ? 1 : -1);
        balance[links.to(link)].setCoefficient(arcs[arc], arc % 2 == 0 ? -1 : 1);
      }
      atMost(arcs[2 * link], capacity, built[link]).setCoefficient(arcs[2 * link + 1], 1);
    }
    return new Flow(arcs, balance);
  }

  private void addNeeds() {
    List<Integer> group = problem.protectedGroups().get(0);
    for (int cluster : problem.clustersWith(Need.CONNECTED)) {
      boolean twice = group.contains(cluster);
      for (int root : group.subList(0, twice ? 2 : 1)) {
        if (root != cluster) {
          addRoutes(cluster, root, twice ? 2 : 1);
        }
      }
    }
  }

  private void addRoutes(int from, int to, int count) {
    Flow flow = flow(link -> true, 1, false);
    for (int site = 0; site < chosen.length; site++) {
      int cluster = problem.clusterOf(site);
      if (cluster == from || cluster == to) {
        flow.balance[site].setCoefficient(chosen[site], cluster == from ? -count : count);
      } else if (count > 1) {
        MPConstraint through = solver.makeConstraint(-MPSolver.infinity(), 0);
        through.setCoefficient(chosen[site], -1);
        for (int link : links.linksAt(site)) {
          through.setCoefficient(flow.arcs[2 * link + (links.from(link) == site ? 0 : 1)], 1);
        }
      }
    }
  }

  private void addDuties() {
    DutyIndex index = new DutyIndex(problem.duties().owed(), links);
    for (int duty = 0; duty < index.count(); duty++) {
      BitSet down = new BitSet();
      IntStream.of(index.edgesOf(duty)).forEach(down::set);
      for (BitSet group : index.groups(duty).sets()) {
        BitSet sites = group.get(0, chosen.length);
        IntStream.of(index.lostSites(duty)).forEach(sites::clear);
        int[] ends =
            problem.sources().isEmpty() ? sites.stream().limit(1).toArray() : problem.sourceSites();
        IntStream.of(ends).forEach(sites::clear);
        if (problem.duties().owed().limits().isEmpty()) {
          send(
              flow(link -> !down.get(link), sites.cardinality(), false),
              sites.stream().toArray(),
              ends);
        }
        for (RouteLimit limit : problem.duties().owed().limits()) {
          for (int site : sites.stream().toArray()) {
            Flow path = flow(link -> !down.get(link), 1, true);
            send(path, new int[] {site}, ends);
            limit(path, limit.measure(links).ofLinks(), limit.most(site, index, duty));
          }
        }
      }
    }
  }

  private static void send(Flow flow, int[] sites, int[] ends) {
    IntStream.of(sites).forEach(site -> flow.balance[site].setBounds(1, 1));
    IntStream.of(ends).forEach(end -> flow.balance[end].setBounds(-MPSolver.infinity(), 0));
  }

  private void limit(Flow path, double[] lengths, double most) {
    MPConstraint length = solver.makeConstraint(0, most);
    for (int arc = 0; arc < path.arcs.length; arc++) {
      length.setCoefficient(path.arcs[arc], lengths[arc / 2]);
    }
  }
}
