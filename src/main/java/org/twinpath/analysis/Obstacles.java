package org.twinpath.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Obstacle;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.model.Topology;

/**
 * Says in the user's ids why a problem has no network. Whether it has one is NP-complete to decide,
 * so these tests are sound but not complete. Their time is near-linear in the size of the input:
 * they never visit all pairs of a coordinate instance.
 */
public final class Obstacles {
  private Obstacles() {}

  /** A proof that there is no network. Finding none, or being stopped, proves nothing. */
  public static Optional<Obstacle> find(Problem problem, StopSignal stop) {
    Optional<Obstacle> collision = new RequirementCollisions(problem).find();
    if (collision.isPresent() || isComplete(problem) || stop.stopped()) {
      return collision;
    }
    return new Bottlenecks(problem, problem::isUsable).find().or(() -> afterPeeling(problem, stop));
  }

  /** The explanation for a problem that passed {@link #find} and yet has no network. */
  public static Obstacle provedBySearch(Problem problem) {
    String wanted =
        problem.topology() == Topology.RING
            ? "be joined in one ring"
            : "be linked so as to survive the loss of any one "
                + (problem.survivesSiteLoss() ? "site" : "link");
    return new Obstacle(
        "The search proved that no choice of one site per cluster can "
            + wanted
            + (problem.instance().requirements().isEmpty() ? "" : " within the requirements")
            + ". Only the search could show this: no single cluster or link was found at fault.",
        List.of(),
        List.of());
  }

  private static boolean isComplete(Problem problem) {
    return problem.instance().costs() instanceof DistanceCosts
        && problem.instance().requirements().forbiddenLinks().isEmpty();
  }

  private static Optional<Obstacle> afterPeeling(Problem problem, StopSignal stop) {
    Peeling peeling = new Peeling(problem);
    List<Integer> removed = peeling.run(stop);
    if (removed.isEmpty() || stop.stopped()) {
      return Optional.empty();
    }
    Wording words = new Wording(problem.instance());
    String reason =
        "A chosen site needs links to possible sites of two other clusters, which rules out "
            + words.sites(removed)
            + ". ";
    int last = problem.clusterOf(removed.get(removed.size() - 1));
    if (Arrays.stream(problem.sitesOf(last)).noneMatch(peeling::isAlive)) {
      String message =
          reason + "That leaves no usable site in cluster " + words.cluster(last) + ".";
      return Optional.of(words.obstacle(message, List.of(last), removed));
    }
    List<String> removedIds = words.atSites(reason, removed).sites();
    return new Bottlenecks(problem, peeling::isAlive)
        .find()
        .map(
            rest ->
                new Obstacle(
                    reason + "Among the sites that remain: " + rest.message(),
                    rest.clusters(),
                    Stream.concat(rest.sites().stream(), removedIds.stream()).distinct().toList()));
  }
}
