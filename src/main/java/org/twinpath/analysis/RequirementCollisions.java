package org.twinpath.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jgrapht.alg.util.UnionFind;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Links;
import org.twinpath.model.Obstacle;
import org.twinpath.model.Problem;
import org.twinpath.model.Requirements;
import org.twinpath.model.Topology;

/** Finds requirements that no network can meet together, whatever other links there are. */
final class RequirementCollisions {
  private final Problem problem;
  private final Instance instance;
  private final Requirements wanted;
  private final Wording words;

  /** The other ends of each site's required links. */
  private final Map<Integer, List<Integer>> tiedTo;

  private final Set<Integer> required;

  RequirementCollisions(Problem problem) {
    this.problem = problem;
    instance = problem.instance();
    wanted = instance.requirements();
    words = new Wording(instance);
    tiedTo = Links.neighbours(wanted.requiredLinks());
    required = new TreeSet<>(wanted.requiredSites());
    required.addAll(tiedTo.keySet());
  }

  Optional<Obstacle> find() {
    Optional<Obstacle> found =
        impossibleLink().or(this::impossibleSite).or(this::forbiddenCluster).or(this::tooManyDrops);
    return problem.topology() == Topology.RING
        ? found.or(this::branch).or(this::shortCycle)
        : found;
  }

  private Optional<Obstacle> impossibleLink() {
    for (Link link : wanted.requiredLinks()) {
      String start = "The link " + words.link(link) + " is required, but ";
      List<Integer> ends = List.of(link.from(), link.to());
      if (wanted.forbiddenLinks().contains(link)) {
        return at(start + "also forbidden. Drop one of the two requirements.", ends);
      }
      if (instance.clusterOf(link.from()) == instance.clusterOf(link.to())) {
        return at(start + "it lies inside a cluster, of which only one site is chosen.", ends);
      }
      if (instance.cost(link.from(), link.to()) == LinkCosts.NO_LINK) {
        return at(start + "the instance has no such link. Add it, with its cost.", ends);
      }
    }
    return Optional.empty();
  }

  private Optional<Obstacle> impossibleSite() {
    Map<Integer, Integer> requiredIn = new HashMap<>();
    for (int site : required) {
      if (wanted.forbiddenSites().contains(site)) {
        return at(
            "The site %s is both required and forbidden. Drop one of the two requirements."
                .formatted(withReason(site)),
            List.of(site));
      }
      Integer earlier = requiredIn.put(instance.clusterOf(site), site);
      if (earlier != null) {
        return at(
            "The sites %s and %s are both required, but only one site of cluster %s is chosen."
                .formatted(
                    withReason(earlier), withReason(site), words.cluster(instance.clusterOf(site))),
            List.of(earlier, site));
      }
    }
    return Optional.empty();
  }

  private String withReason(int site) {
    List<Integer> others = tiedTo.get(site);
    return others == null || wanted.requiredSites().contains(site)
        ? words.site(site)
        : "%s (an end of the required link %s)"
            .formatted(words.site(site), words.link(new Link(site, others.get(0))));
  }

  private Optional<Obstacle> forbiddenCluster() {
    for (int cluster : problem.clustersInNeed()) {
      if (problem.sitesOf(cluster).length == 0) {
        return at(
            "Every site of cluster %s is forbidden, and a network needs one of them."
                .formatted(words.cluster(cluster)),
            Arrays.stream(instance.sitesOf(cluster)).boxed().toList());
      }
    }
    return Optional.empty();
  }

  private Optional<Obstacle> tooManyDrops() {
    for (int building : problem.drops().buildings()) {
      int count = tiedTo.getOrDefault(building, List.of()).size();
      if (count > problem.drops().allowed(building)) {
        return at(
            "The building %s has %d required drops, but may take only %d."
                .formatted(words.site(building), count, problem.drops().allowed(building)),
            List.of(building));
      }
    }
    return Optional.empty();
  }

  private Optional<Obstacle> branch() {
    for (Map.Entry<Integer, List<Integer>> site : tiedTo.entrySet()) {
      if (site.getValue().size() > 2) {
        return at(
            "The site %s has required links to %s, but in a ring it has only two links."
                .formatted(words.site(site.getKey()), words.sites(site.getValue())),
            List.of(site.getKey()));
      }
    }
    return Optional.empty();
  }

  private Optional<Obstacle> shortCycle() {
    int inNeed = problem.clustersInNeed().size();
    UnionFind<Integer> paths = new UnionFind<>(tiedTo.keySet());
    for (Link link : wanted.requiredLinks()) {
      if (paths.inSameSet(link.from(), link.to())) {
        List<Integer> cycle =
            tiedTo.keySet().stream().filter(site -> paths.inSameSet(site, link.from())).toList();
        if (cycle.size() < inNeed) {
          return at(
              "The required links close a cycle through %s, but a ring must visit all %s %s."
                  .formatted(
                      words.sites(cycle),
                      inNeed,
                      instance.isAllProtected() ? "clusters" : "protected or required clusters"),
              cycle);
        }
      }
      paths.union(link.from(), link.to());
    }
    return Optional.empty();
  }

  private Optional<Obstacle> at(String message, List<Integer> sites) {
    return Optional.of(words.atSites(message, sites));
  }
}
