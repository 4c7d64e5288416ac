package org.twinpath.model.duty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinpath.model.Adjacency;
import org.twinpath.model.Drops.Drop;
import org.twinpath.model.GroundPlane;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Problem;

/**
 * Looks for two drops of each building with which all other links meet the duties. Every building
 * begins with its widest pair, and goes on to the next while a broken duty would be helped by a
 * drop that it has left out.
 */
final class EntryPairs {
  /** One building's pairs in the order of their trial, with the faults of those that were tried. */
  private static final class Trial {
    final List<Drop> drops;
    final List<List<Drop>> pairs = new ArrayList<>();
    int current;
    int best;
    int fewestFaults = Integer.MAX_VALUE;
    int faults;
    boolean exhausted;

    Trial(List<Drop> drops) {
      this.drops = drops;
    }

    Stream<Drop> leftOut() {
      return drops.stream().filter(drop -> !pairs.get(current).contains(drop));
    }

    void advance() {
      best = faults < fewestFaults ? current : best;
      fewestFaults = Math.min(fewestFaults, faults);
      exhausted = ++current == pairs.size();
      current = exhausted ? best : current;
    }
  }

  private final Hazards hazards;
  private final Adjacency links;
  private final Problem problem;
  private final BitSet open;
  private final DutyCheck check;
  private final List<Trial> trials = new ArrayList<>();

  /** Searches among the {@code open} links. */
  EntryPairs(DutyList duties, Hazards hazards, BitSet open) {
    this.hazards = hazards;
    links = hazards.links;
    this.open = open;
    problem = duties.problem();
    check = new DutyCheck(new DutyIndex(duties, links));
    for (int building : problem.drops().withChoice()) {
      List<Drop> drops =
          problem.drops().of(building).stream()
              .filter(drop -> edgeOf(drop) != Adjacency.NONE && open.get(edgeOf(drop)))
              .toList();
      if (drops.size() > 2) {
        trials.add(trialOf(drops));
      }
    }
    boolean changed = !trials.isEmpty();
    while (changed) {
      changed = advance();
    }
  }

  private int edgeOf(Drop drop) {
    return links.link(drop.building(), drop.first().other(drop.building()));
  }

  private Trial trialOf(List<Drop> drops) {
    Trial trial = new Trial(drops);
    List<Drop> required =
        drops.stream()
            .filter(drop -> !Collections.disjoint(drop.links(), problem.requiredLinks()))
            .limit(2)
            .toList();
    for (int i = 0; i < drops.size(); i++) {
      for (Drop other : drops.subList(0, i)) {
        trial.pairs.add(List.of(other, drops.get(i)));
      }
    }
    trial.pairs.removeIf(pair -> !pair.containsAll(required));
    Instance instance = problem.instance();
    GroundPlane.of(instance)
        .ifPresent(
            plane ->
                trial.pairs.sort(
                    Comparator.comparingDouble(
                        pair ->
                            -plane
                                .onMap(instance.site(pair.get(0).junction()))
                                .distance(plane.onMap(instance.site(pair.get(1).junction()))))));
    return trial;
  }

  /** Tries the present pairs, and returns whether some building went on to another. */
  private boolean advance() {
    BitSet used = without(trials.stream().flatMap(Trial::leftOut));
    check.scanAll(used::get, site -> true);
    CutSpace space = check.space();
    trials.forEach(trial -> trial.faults = 0);
    int[] parts = space.partsAfter(new int[0]);
    if (isParted(parts)) {
      trials.stream()
          .filter(trial -> trial.leftOut().anyMatch(drop -> crosses(drop, parts)))
          .forEach(trial -> trial.faults = check.index().count());
    }
    IdentityHashMap<List<DutyCheck.Split>, List<Trial>> blamed = new IdentityHashMap<>();
    for (DutyCheck.Breach breach : check.breaches()) {
      blamed
          .computeIfAbsent(breach.splits(), key -> blame(breach.duty()))
          .forEach(trial -> trial.faults++);
    }
    check.index().list().limits().forEach(limit -> blameExcesses(limit, used));
    List<Trial> faulty =
        trials.stream().filter(trial -> trial.faults > 0 && !trial.exhausted).toList();
    faulty.forEach(Trial::advance);
    return !faulty.isEmpty();
  }

  /** Blames the buildings that have left out a drop of a route that would be short enough. */
  private void blameExcesses(RouteLimit limit, BitSet used) {
    DutyIndex index = new DutyIndex(check.index().list(), hazards.withDeadEnds);
    int[] sources = problem.sourceSites();
    ShortestRoutes best = limit.reroutes(index, hazards.forRoutes(problem, open), sources).routes();
    for (RouteLimit.Excess excess :
        limit.excesses(index, hazards.forRoutes(problem, used), sources, duty -> false)) {
      best.fail(excess.duty() == DutyCheck.NONE ? new int[0] : index.edgesOf(excess.duty()));
      if (best.lengthOf(excess.site()) <= limit.most(excess.site(), index, excess.duty())) {
        Set<Link> route =
            Arrays.stream(best.routeOf(excess.site()))
                .mapToObj(index::link)
                .collect(Collectors.toSet());
        trials.stream()
            .filter(trial -> trial.leftOut().map(Drop::first).anyMatch(route::contains))
            .forEach(trial -> trial.faults++);
      }
    }
  }

  /** The buildings that have left out a drop across the cut of a failure. */
  private List<Trial> blame(int duty) {
    int[] parts = check.partsAfter(duty);
    List<Link> lost = check.index().duty(duty).hazard().failure().links();
    return trials.stream()
        .filter(
            trial ->
                trial
                    .leftOut()
                    .anyMatch(
                        drop ->
                            Collections.disjoint(drop.links(), lost)
                                && !check.index().isLost(duty, drop.building())
                                && !check.index().isLost(duty, drop.junction())
                                && crosses(drop, parts)))
        .toList();
  }

  /** Whether protected sites that the links could join lie apart even before any failure. */
  private boolean isParted(int[] parts) {
    return check.index().list().everyone().sets().stream()
        .anyMatch(
            group ->
                group.stream()
                        .map(site -> site == problem.siteCount() ? 0 : partOf(site, parts))
                        .distinct()
                        .count()
                    > 1);
  }

  private boolean crosses(Drop drop, int[] parts) {
    return partOf(drop.building(), parts) != partOf(drop.junction(), parts)
        || !check.space().reaches(drop.building());
  }

  private int partOf(int site, int[] parts) {
    return check.space().reaches(site) ? parts[site] : CutSpace.UNREACHED;
  }

  private BitSet without(Stream<Drop> drops) {
    BitSet rest = (BitSet) open.clone();
    drops.forEach(drop -> rest.clear(edgeOf(drop)));
    return rest;
  }

  /** The first links of the drops that the pairs found leave out. */
  Set<Link> leftOut() {
    return trials.stream().flatMap(Trial::leftOut).map(Drop::first).collect(Collectors.toSet());
  }

  /** The open links, but of a building for which no pair would do only the best pair. */
  BitSet settled() {
    return without(trials.stream().filter(trial -> trial.exhausted).flatMap(Trial::leftOut));
  }

  /** A building of which every pair breaks a duty, although all other links are built. */
  OptionalInt hopeless() {
    return trials.stream()
        .filter(
            trial ->
                trial.exhausted && trial.pairs.stream().allMatch(pair -> breaksDuty(trial, pair)))
        .mapToInt(trial -> trial.drops.get(0).building())
        .findFirst();
  }

  private boolean breaksDuty(Trial trial, List<Drop> pair) {
    check.scanAll(
        without(trial.drops.stream().filter(drop -> !pair.contains(drop)))::get, site -> true);
    return check.isAnyBroken();
  }
}
