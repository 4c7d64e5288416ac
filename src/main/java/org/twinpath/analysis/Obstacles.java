package org.twinpath.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinpath.model.ClusterGraph;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Feature;
import org.twinpath.model.Instance;
import org.twinpath.model.Obstacle;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.model.Topology;

/**
 * Says in the user's ids why a problem has no network. Whether it has one is NP-complete to decide,
 * so these tests are sound but not complete; with one usable site per cluster and no ring they are
 * both. Their time is near-linear in the size of the input: they never visit all pairs of a
 * coordinate instance.
 */
public final class Obstacles {
  private Obstacles() {}

  /** A proof that there is no network. Finding none, or being stopped, proves nothing. */
  public static Optional<Obstacle> find(Problem problem, StopSignal stop) {
    Optional<Obstacle> collision = new RequirementCollisions(problem).find();
    if (collision.isEmpty() && problem.hasDuties()) {
      return underDuties(problem);
    }
    if (collision.isPresent() || isComplete(problem) || stop.stopped()) {
      return collision;
    }
    ClusterGraph graph = new ClusterGraph(problem, problem::isUsable);
    Optional<Obstacle> islands = Islands.find(problem, graph, problem.clustersInNeed());
    if (islands.isPresent() || !needsCycles(problem) || stop.stopped()) {
      return islands;
    }
    return new Bottlenecks(problem, graph)
        .find()
        .or(() -> afterPeeling(problem, stop))
        .map(obstacle -> withAdvice(problem, obstacle));
  }

  private static Optional<Obstacle> underDuties(Problem problem) {
    DutyObstacles obstacles = new DutyObstacles(problem);
    ClusterGraph graph = new ClusterGraph(problem, problem::isUsable);
    Optional<Obstacle> islands =
        problem.sources().isEmpty()
            ? Islands.find(problem, graph, problem.clustersInNeed())
            : obstacles.withoutSource(graph);
    return islands.isPresent() || problem.weighsExposure()
        ? islands
        : obstacles.unavoidableFailure().map(obstacle -> withAdvice(problem, obstacle));
  }

  /** The explanation for a problem that passed {@link #find} and yet has no network. */
  public static Obstacle provedBySearch(Problem problem) {
    String message =
        "The search proved that no choice of "
            + (problem.features().isEmpty() ? plainGoal(problem) : goalWithNeeds(problem))
            + (problem.features().contains(Feature.ROUTE_LIMITS)
                ? ", by routes that are short enough"
                : "")
            + (problem.instance().requirements().isEmpty() ? "" : " within the requirements")
            + ". Only the search could show this: no single cluster or link was found at fault.";
    return withAdvice(problem, new Obstacle(message, List.of(), List.of()));
  }

  private static String plainGoal(Problem problem) {
    return problem.topology() == Topology.RING
        ? "one site per cluster can be joined in one ring"
        : "one site per cluster can be linked so as to survive the loss of any one "
            + failure(problem);
  }

  private static String goalWithNeeds(Problem problem) {
    String start = "at most one site per cluster can ";
    if (problem.topology() == Topology.RING) {
      return start + "form one ring through all protected clusters";
    }
    String joined =
        start
            + "join all clusters that are not optional"
            + (problem.sources().isEmpty() ? "" : " to a source");
    if (problem.hasDuties() && needsCycles(problem)) {
      return joined + " and keep the protected ones joined through every failure";
    }
    return needsCycles(problem)
        ? joined
            + " and keep the protected ones together after the loss of any one "
            + failure(problem)
        : joined;
  }

  private static String failure(Problem problem) {
    return problem.survivesSiteLoss() ? "site" : "link";
  }

  /** Whether all pairs are linked, among enough usable clusters for a cycle. */
  private static boolean isComplete(Problem problem) {
    return problem.instance().costs() instanceof DistanceCosts
        && problem.instance().requirements().forbiddenLinks().isEmpty()
        && usableCounts(problem).filter(count -> count > 0).count() >= Instance.MIN_CLUSTERS;
  }

  /** Whether every protected site must lie on a cycle. */
  private static boolean needsCycles(Problem problem) {
    int least = problem.topology() == Topology.RING || !problem.sources().isEmpty() ? 1 : 2;
    return !problem.failures().excuseUnavoidable()
        && problem.budget().isEmpty()
        && problem.protectedClusters().size() >= least;
  }

  private static IntStream usableCounts(Problem problem) {
    return IntStream.range(0, problem.clusterCount()).map(c -> problem.sitesOf(c).length);
  }

  private static boolean hasChoiceOfSites(Problem problem) {
    return usableCounts(problem).anyMatch(count -> count > 1);
  }

  /**
   * Without a choice of sites, all usable links of the component in need are a network under best
   * effort. With one, the sites that the links ask for may still clash.
   */
  private static Obstacle withAdvice(Problem problem, Obstacle obstacle) {
    boolean limited =
        problem.features().contains(Feature.ROUTE_LIMITS)
            && !problem.failures().excuseUnavoidable();
    if (problem.topology() == Topology.RING || !(needsCycles(problem) || limited)) {
      return obstacle;
    }
    return new Obstacle(
        obstacle.message()
            + " With protection=best-effort there "
            + (hasChoiceOfSites(problem) ? "may be" : "is")
            + (limited
                ? " a network: it accepts what is unavoidable, and its schedule lists that."
                : " a network: it accepts unavoidable failures and lists them as weak points."),
        obstacle.clusters(),
        obstacle.sites());
  }

  private static Optional<Obstacle> afterPeeling(Problem problem, StopSignal stop) {
    if (!hasChoiceOfSites(problem) && problem.topology() != Topology.RING) {
      return Optional.empty();
    }
    Peeling peeling = new Peeling(problem);
    List<Integer> removed = peeling.run(stop);
    if (removed.isEmpty() || stop.stopped()) {
      return Optional.empty();
    }
    Wording words = new Wording(problem.instance());
    String reason =
        (problem.features().isEmpty()
                ? "A chosen site"
                : "A site that is protected, or on a route between protected sites,")
            + " needs links to possible sites of two other clusters, which rules out "
            + words.sites(removed)
            + ". ";
    int last = problem.clusterOf(removed.get(removed.size() - 1));
    if (problem.need(last).isProtected()
        && Arrays.stream(problem.sitesOf(last)).noneMatch(peeling::isAlive)) {
      String message =
          reason + "That leaves no usable site in cluster " + words.cluster(last) + ".";
      return Optional.of(words.obstacle(message, List.of(last), removed));
    }
    List<String> removedIds = words.atSites(reason, removed).sites();
    ClusterGraph graph = new ClusterGraph(problem, peeling::isAlive);
    return Islands.find(problem, graph, problem.protectedClusters())
        .or(() -> new Bottlenecks(problem, graph).find())
        .map(
            rest ->
                new Obstacle(
                    reason + "Among the sites that remain: " + rest.message(),
                    rest.clusters(),
                    Stream.concat(rest.sites().stream(), removedIds.stream())
                        .distinct()
                        .limit(Wording.MOST_LISTED)
                        .toList()));
  }
}
