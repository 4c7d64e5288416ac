package org.twinpath.model.duty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;
import org.twinpath.model.Failure;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.duty.DutyCheck.Breach;
import org.twinpath.model.duty.DutyCheck.Split;

/**
 * The duties of strict protection that a network breaks, which are its weak points. For one thread.
 */
public final class Weaknesses {
  /**
   * A failure and the protected sites that it cuts off. Without sources those are the sites outside
   * the largest part, and all of them if two parts tie.
   */
  public record Weakness(Hazard hazard, List<Integer> cutOff) {}

  private final DutyCheck check;
  private final List<Weakness> all = new ArrayList<>();

  public Weaknesses(Problem problem, Network network) {
    check = DutyCheck.of(problem.duties().asked(), network);
    IdentityHashMap<List<Split>, List<Integer>> known = new IdentityHashMap<>();
    for (Breach breach : check.breaches()) {
      all.add(
          new Weakness(
              check.index().duty(breach.duty()).hazard(),
              known.computeIfAbsent(breach.splits(), splits -> cutOff(splits, problem))));
    }
  }

  private static List<Integer> cutOff(List<Split> splits, Problem problem) {
    return splits.stream()
        .flatMap(
            split -> {
              List<List<Integer>> pieces = split.pieces();
              boolean tie =
                  problem.sources().isEmpty() && pieces.get(0).size() == pieces.get(1).size();
              return pieces.stream().skip(tie ? 0 : 1).flatMap(List::stream);
            })
        .sorted()
        .toList();
  }

  /** The check of the network's links, by whose numbers they go. */
  public DutyCheck check() {
    return check;
  }

  /** Single links first. */
  public List<Weakness> all() {
    return all;
  }

  /**
   * The risks, and one dig for each place at which digs cut off the same sites. A dig is left out
   * if it lies at a weak link or site that does as much by itself.
   */
  public List<Weakness> shared() {
    Set<Link> built =
        IntStream.range(0, check.index().graph().linkCount())
            .mapToObj(check.index()::link)
            .collect(Collectors.toSet());
    Map<Link, Set<Integer>> bySingleLink = new HashMap<>();
    for (Weakness weak : all) {
      Failure failure = weak.hazard.failure();
      if (weak.hazard.kind() == Hazard.Kind.LINK || weak.hazard.kind() == Hazard.Kind.SITE) {
        Stream.concat(
                failure.links().stream(),
                failure.sites().stream()
                    .flatMap(
                        site ->
                            Arrays.stream(check.index().graph().linksAt(site))
                                .mapToObj(check.index()::link)))
            .forEach(
                link ->
                    bySingleLink.computeIfAbsent(link, key -> new HashSet<>()).addAll(weak.cutOff));
      }
    }
    Map<List<Integer>, UnionFind<Link>> places = new HashMap<>();
    List<Weakness> shared = new ArrayList<>();
    for (Weakness weak : all) {
      Hazard hazard = weak.hazard;
      List<Link> links = hazard.failure().links().stream().filter(built::contains).toList();
      boolean isDig = hazard.kind() == Hazard.Kind.DIG;
      if (hazard.kind() == Hazard.Kind.LINK
          || hazard.kind() == Hazard.Kind.SITE
          || (isDig
              && links.stream()
                  .anyMatch(
                      link ->
                          bySingleLink.getOrDefault(link, Set.of()).containsAll(weak.cutOff)))) {
        continue;
      }
      if (isDig) {
        UnionFind<Link> place = places.computeIfAbsent(weak.cutOff, key -> new UnionFind<>(built));
        links.forEach(link -> place.union(link, links.get(0)));
      }
      shared.add(
          new Weakness(hazard.of(new Failure(hazard.failure().sites(), links)), weak.cutOff));
    }
    Set<List<Object>> told = new HashSet<>();
    shared.removeIf(
        weak ->
            weak.hazard.kind() == Hazard.Kind.DIG
                && !told.add(
                    List.of(
                        weak.cutOff,
                        Objects.requireNonNull(places.get(weak.cutOff))
                            .find(weak.hazard.failure().links().get(0)))));
    return shared;
  }
}
