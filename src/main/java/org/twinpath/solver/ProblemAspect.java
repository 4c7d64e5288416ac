package org.twinpath.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.twinpath.model.Feature;
import org.twinpath.model.Instance;
import org.twinpath.model.Need;
import org.twinpath.model.Problem;
import org.twinpath.model.Protection;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;

/** The ways in which a problem can differ from the plain one, so that a refusal can name them. */
enum ProblemAspect {
  LINK_SURVIVABILITY("survivability=link"),
  RING("topology=ring"),
  OPENING_COSTS("opening costs"),
  REQUIRED_SITES("required sites"),
  FORBIDDEN_SITES("forbidden sites"),
  REQUIRED_LINKS("required links"),
  FORBIDDEN_LINKS("forbidden links"),
  OPTIONAL_CLUSTERS(Feature.OPTIONAL_CLUSTERS.words()),
  CONNECTED_CLUSTERS(Feature.CONNECTED_CLUSTERS.words()),
  BEST_EFFORT(Feature.BEST_EFFORT.words());

  private final String text;

  ProblemAspect(String text) {
    this.text = text;
  }

  /**
   * Names the constraints of a refused problem that a method refuses even on their own, or else all
   * of them.
   */
  static String inTheWay(Problem problem, Predicate<Problem> supports) {
    List<ProblemAspect> present = Arrays.stream(values()).filter(c -> c.isIn(problem)).toList();
    if (present.isEmpty() || !supports.test(keeping(problem, Set.of()))) {
      return "this problem";
    }
    List<ProblemAspect> refused =
        present.stream().filter(c -> !supports.test(keeping(problem, Set.of(c)))).toList();
    return (refused.isEmpty() ? present : refused)
        .stream().map(constraint -> constraint.text).collect(Collectors.joining(" and "));
  }

  private boolean isIn(Problem problem) {
    Requirements requirements = problem.instance().requirements();
    return switch (this) {
      case LINK_SURVIVABILITY -> problem.survivability() == Survivability.LINK;
      case RING -> problem.topology() == Topology.RING;
      case OPENING_COSTS -> problem.instance().sites().stream().anyMatch(s -> s.openingCost() != 0);
      case REQUIRED_SITES -> !requirements.requiredSites().isEmpty();
      case FORBIDDEN_SITES -> !requirements.forbiddenSites().isEmpty();
      case REQUIRED_LINKS -> !requirements.requiredLinks().isEmpty();
      case FORBIDDEN_LINKS -> !requirements.forbiddenLinks().isEmpty();
      case OPTIONAL_CLUSTERS -> problem.features().contains(Feature.OPTIONAL_CLUSTERS);
      case CONNECTED_CLUSTERS -> problem.features().contains(Feature.CONNECTED_CLUSTERS);
      case BEST_EFFORT -> problem.protection() == Protection.BEST_EFFORT;
    };
  }

  private static Problem keeping(Problem problem, Set<ProblemAspect> kept) {
    Instance instance = problem.instance();
    Requirements all = instance.requirements();
    Requirements requirements =
        new Requirements(
            kept.contains(REQUIRED_SITES) ? all.requiredSites() : Set.of(),
            kept.contains(FORBIDDEN_SITES) ? all.forbiddenSites() : Set.of(),
            kept.contains(REQUIRED_LINKS) ? all.requiredLinks() : Set.of(),
            kept.contains(FORBIDDEN_LINKS) ? all.forbiddenLinks() : Set.of());
    List<Site> sites =
        IntStream.range(0, instance.siteCount())
            .mapToObj(site -> keeping(instance, site, kept))
            .toList();
    return new Problem(
        instance.withSites(sites).withRequirements(requirements),
        kept.contains(LINK_SURVIVABILITY) ? problem.survivability() : Survivability.SITE,
        kept.contains(RING) ? problem.topology() : Topology.ANY,
        kept.contains(BEST_EFFORT) ? problem.protection() : Protection.STRICT);
  }

  private static Site keeping(Instance instance, int index, Set<ProblemAspect> kept) {
    Site site = instance.site(index);
    Need need = instance.need(instance.clusterOf(index));
    // Too few clusters to be all protected keep their needs.
    boolean keepsNeed =
        kept.contains(need.isOptional() ? OPTIONAL_CLUSTERS : CONNECTED_CLUSTERS)
            || instance.clusterCount() < Instance.MIN_CLUSTERS;
    return site.withOpeningCost(kept.contains(OPENING_COSTS) ? site.openingCost() : 0)
        .withNeed(keepsNeed ? need : Need.PROTECTED);
  }
}
