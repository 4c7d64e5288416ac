package org.twinpath.model;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * A kind of problem that a separator, a heuristic or an algorithm must opt in to. A method is never
 * run on, or even asked about, a problem with a feature that it does not declare, so one that was
 * written before a feature existed cannot prove a wrong optimum under it. Later releases may add
 * constants.
 */
public enum Feature {
  /** Some cluster has the need {@link Need#OPTIONAL}. */
  OPTIONAL_CLUSTERS("optional sites", Effect.ADMITS_NETWORKS),
  /** Some cluster has the need {@link Need#CONNECTED}. */
  CONNECTED_CLUSTERS("sites that need only be connected", Effect.ADMITS_NETWORKS),
  /** The protection is {@link Protection#BEST_EFFORT}. */
  BEST_EFFORT("protection=best-effort", Effect.ADMITS_NETWORKS),

  /** Some cluster has the need {@link Need#SOURCE}, so a network may be in several parts. */
  SOURCES("sources", Effect.ADMITS_NETWORKS),

  /** Sites or links that name the same risk fail together. */
  RISKS("shared risks", Effect.REMOVES_NETWORKS),

  /** Links that one disc of the diameter {@link Term#SEPARATION} touches fail together. */
  DIGS("digs", Effect.REMOVES_NETWORKS),

  /** Some building is offered more drops than it may take. */
  ENTRIES("a choice of entries", Effect.REMOVES_NETWORKS),

  /** Under strict protection, some building has a single drop that is assumed not to fail. */
  SINGLE_ENTRIES("entries=1", Effect.ADMITS_NETWORKS),
  /** Some site has a {@link Term#MAX_ROUTE_KM} or a {@link Term#MAX_HOPS}. */
  ROUTE_LIMITS("limits on routes", Effect.REMOVES_NETWORKS),
  /** The plan has a {@link Term#BUDGET}, so a network need not protect every protected site. */
  BUDGET("a budget", Effect.ADMITS_NETWORKS);

  /** How a feature changes the set of valid networks, and so what a method must prove anew. */
  public enum Effect {
    /** Networks become valid that were not, so a cut or a bound that ignores it may be wrong. */
    ADMITS_NETWORKS,
    /** Networks only become invalid, so cuts stay valid, but a heuristic's offers may not. */
    REMOVES_NETWORKS
  }

  /**
   * What a method declares that follows {@link Problem#need} and {@link Problem#protectedGroups}.
   * No constant is ever added to this set.
   */
  public static final Set<Feature> NEEDS =
      Set.of(OPTIONAL_CLUSTERS, CONNECTED_CLUSTERS, BEST_EFFORT);

  private final String words;
  private final Effect effect;

  Feature(String words, Effect effect) {
    this.words = words;
    this.effect = effect;
  }

  /**
   * Every feature of this release. A plug-in lists its own, since later releases add to this set.
   */
  public static Set<Feature> all() {
    return EnumSet.allOf(Feature.class);
  }

  /** Its name in a message. */
  public String words() {
    return words;
  }

  public Effect effect() {
    return effect;
  }

  /** Whether a problem admits a network in which some cluster is not protected. */
  public static boolean anyAdmitsNetworks(Problem problem) {
    return problem.features().stream()
        .anyMatch(feature -> feature.effect == Effect.ADMITS_NETWORKS);
  }

  /** Names the features of a problem that are not among {@code known}, if it has any. */
  public static Optional<String> unknownIn(Problem problem, Set<Feature> known) {
    return problem.features().stream()
        .filter(feature -> !known.contains(feature))
        .map(Feature::words)
        .reduce((some, next) -> some + " and " + next);
  }
}
