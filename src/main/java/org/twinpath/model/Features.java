package org.twinpath.model;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinpath.model.duty.Yardstick;

/** Finds the {@link Feature features} of a problem. */
final class Features {
  private Features() {}

  /** Risks and digs count only where some site is protected towards another. */
  static EnumSet<Feature> of(Problem problem) {
    EnumSet<Feature> features = EnumSet.noneOf(Feature.class);
    for (Feature feature : Feature.values()) {
      if (has(problem, feature)) {
        features.add(feature);
      }
    }
    if (features.contains(Feature.DIGS) && GroundPlane.of(problem.instance()).isEmpty()) {
      throw new InvalidInputException(
          "Digs lie on the ground, so separation needs a position for every site, and lengthUnit for x and y. Give those, or set separation=0.");
    }
    if (features.contains(Feature.ROUTE_LIMITS)) {
      Yardstick.checkLimits(problem);
    }
    if (features.contains(Feature.BUDGET) && problem.sources().isEmpty()) {
      throw new InvalidInputException(
          "A budget buys protection towards the sources, and no site is a source. Name the exchanges in sourceSites.");
    }
    return features;
  }

  private static boolean has(Problem problem, Feature feature) {
    Instance instance = problem.instance();
    return switch (feature) {
      case OPTIONAL_CLUSTERS -> anyCluster(problem, c -> instance.need(c).isOptional());
      case CONNECTED_CLUSTERS -> anyCluster(problem, c -> problem.need(c).isOnlyConnected());
      case BEST_EFFORT -> problem.protection() == Protection.BEST_EFFORT;
      case SOURCES -> !problem.sources().isEmpty();
      case RISKS -> instance.hasRisks() && problem.hasProtection();
      case DIGS ->
          anyCluster(problem, c -> problem.need(c).isProtected() && fearsDigs(problem, c))
              && problem.hasProtection();
      case ROUTE_LIMITS ->
          Stream.of(Yardstick.values()).anyMatch(each -> each.limitsAny(problem.instance()));
      case BUDGET -> instance.terms().states(Term.BUDGET);
      case ENTRIES -> !problem.drops().withChoice().isEmpty();
      case SINGLE_ENTRIES ->
          problem.protection() == Protection.STRICT
              && !problem.drops().assumed().isEmpty()
              && problem.hasProtection();
    };
  }

  private static boolean anyCluster(Problem problem, IntPredicate test) {
    return IntStream.range(0, problem.clusterCount()).anyMatch(test);
  }

  private static boolean fearsDigs(Problem problem, int cluster) {
    return Arrays.stream(problem.sitesOf(cluster))
        .anyMatch(site -> problem.instance().term(Term.SEPARATION, site) > 0);
  }
}
