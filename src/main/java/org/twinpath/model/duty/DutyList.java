package org.twinpath.model.duty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Failure;
import org.twinpath.model.Link;
import org.twinpath.model.Problem;

/**
 * Duties, found by the sites and links that fail in them. The loss of one link is not listed. It
 * must leave {@link #everyone} joined, unless the link is {@link #isSpared spared}. Immutable.
 */
public final class DutyList {
  private static final int[] NONE = {};

  private final Problem problem;
  private final Groups everyone;
  private final Set<Link> spared;
  private final List<Duty> duties;
  private final List<RouteLimit> limits;
  private final Map<Link, int[]> byLink;
  private final Map<Integer, int[]> bySite;

  private DutyList(
      Problem problem,
      Groups everyone,
      Set<Link> spared,
      List<Duty> duties,
      List<RouteLimit> limits) {
    this.limits = limits;
    this.problem = problem;
    this.everyone = everyone;
    this.spared = spared;
    this.duties = duties;
    byLink = index(Failure::links);
    bySite = index(Failure::sites);
  }

  /** The duties of strict protection or, given a reference, those of best effort. */
  static DutyList of(Hazards hazards, Problem problem, @Nullable Reference reference) {
    Set<Link> spared = new HashSet<>(hazards.unfailing);
    List<Duty> duties = new ArrayList<>();
    if (reference == null) {
      duties.addAll(hazards.named);
    } else {
      reference.bridges().forEach(edge -> spared.add(hazards.link(edge)));
      Map<List<Groups>, Groups> meets = new HashMap<>();
      for (Duty duty : hazards.named) {
        Groups owed =
            meets.computeIfAbsent(
                List.of(duty.groups(), reference.after(duty.hazard())),
                both -> both.get(0).meet(both.get(1)));
        if (!owed.isEmpty()) {
          duties.add(new Duty(duty.hazard(), owed, duty.waivers()));
        }
      }
    }
    hazards.widths.forEach(width -> duties.addAll(DigDuties.of(hazards, width, reference)));
    List<RouteLimit> asked =
        Stream.of(Yardstick.values())
            .filter(yardstick -> yardstick.limitsAny(problem.instance()))
            .map(yardstick -> RouteLimit.asked(problem, yardstick))
            .toList();
    if (reference == null) {
      return new DutyList(problem, hazards.everyone, spared, duties, asked);
    }
    DutyList list =
        new DutyList(problem, reference.whole.meet(hazards.everyone), spared, duties, asked);
    if (asked.isEmpty()) {
      return list;
    }
    DutyIndex index = new DutyIndex(list, hazards.withDeadEnds);
    IntPredicate used = hazards.forRoutes(problem, reference.open);
    return new DutyList(
        problem,
        list.everyone,
        spared,
        duties,
        asked.stream().map(limit -> limit.within(index, used)).toList());
  }

  private <T> Map<T, int[]> index(Function<Failure, List<T>> members) {
    Map<T, IntStream.Builder> lists = new HashMap<>();
    for (int at = 0; at < duties.size(); at++) {
      for (T member : members.apply(duties.get(at).hazard().failure())) {
        lists.computeIfAbsent(member, key -> IntStream.builder()).add(at);
      }
    }
    Map<T, int[]> arrays = new HashMap<>();
    lists.forEach((member, list) -> arrays.put(member, list.build().toArray()));
    return arrays;
  }

  /**
   * The list without the digs that another implies. That one must cut more links and also be owed
   * to at least the same sites, since a larger dig may be excused where a smaller one is not. Nor
   * may it allow a longer route.
   */
  DutyList withoutImplied() {
    Set<Failure> lenient = new HashSet<>();
    limits.forEach(limit -> limit.longer().values().forEach(own -> lenient.addAll(own.keySet())));
    List<Duty> kept =
        IntStream.range(0, duties.size())
            .filter(
                at -> {
                  Hazard hazard = duties.get(at).hazard();
                  return hazard.kind() != Hazard.Kind.DIG
                      || Arrays.stream(at(hazard.failure().links().get(0)))
                          .noneMatch(
                              other ->
                                  implies(other, at)
                                      && (lenient.isEmpty()
                                          || !lenient.contains(
                                              duties.get(other).hazard().failure())));
                })
            .mapToObj(duties::get)
            .toList();
    return new DutyList(problem, everyone, spared, kept, limits);
  }

  private boolean implies(int strongerAt, int weakerAt) {
    Duty stronger = duties.get(strongerAt);
    Duty weaker = duties.get(weakerAt);
    List<Link> more = stronger.hazard().failure().links();
    List<Link> fewer = weaker.hazard().failure().links();
    boolean sameGroups = stronger.groups().equals(weaker.groups());
    return more.size() >= fewer.size()
        && (sameGroups ? more.size() > fewer.size() : stronger.groups().equals(everyone))
        && stronger.waivers().isEmpty()
        && stronger.hazard().failure().sites().isEmpty()
        && more.containsAll(fewer);
  }

  public Problem problem() {
    return problem;
  }

  /** The groups that no failure may part unless it is excused. */
  public Groups everyone() {
    return everyone;
  }

  /**
   * Whether every cluster in need is a source or must survive the loss of every link, so that two
   * links cross each cut.
   */
  public boolean needsTwoLinksEverywhere() {
    return problem.hasProtection()
        && problem.budget().isEmpty()
        && spared.isEmpty()
        && problem.clustersInNeed().size()
            == problem.protectedClusters().size() + problem.sources().size();
  }

  /** Whether the loss of a link is excused, or assumed not to happen. */
  public boolean isSpared(Link link) {
    return spared.contains(link);
  }

  public Set<Link> spared() {
    return Collections.unmodifiableSet(spared);
  }

  /** One for each yardstick by which some site is limited. */
  public List<RouteLimit> limits() {
    return limits;
  }

  /**
   * All rules that a network must keep beside joining its sites. Under a budget, surviving failures
   * is none.
   */
  public List<SideConstraint> constraints() {
    return Stream.<SideConstraint>concat(
            Stream.of(new Survival(problem)).filter(any -> problem.budget().isEmpty()),
            limits.stream())
        .toList();
  }

  public List<Duty> all() {
    return duties;
  }

  /** The places in {@link #all} of the duties in which a link fails. */
  int[] at(Link link) {
    return byLink.getOrDefault(link, NONE);
  }

  int[] at(int site) {
    return bySite.getOrDefault(site, NONE);
  }
}
