package org.twinpath.model.duty;

import java.util.BitSet;
import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Adjacency;
import org.twinpath.model.Link;
import org.twinpath.model.Problem;

/**
 * What a problem asks a network to survive: each failure of a link, a site, a risk or a dig, with
 * the protected sites that must keep a route through it. Thread-safe.
 *
 * <p>Best effort excuses a site from a failure that would cut it off with every usable link built.
 * There a cluster is one vertex with the links of all its sites. A building takes at most two
 * drops, so where no two survive all that its drops together would, only its best two count as
 * usable.
 */
public final class Duties {
  private final Hazards hazards;
  private final Problem problem;

  private final BitSet usable;
  private final boolean merged;

  /** Each is made when first asked for, since a report needs other parts than a solve. */
  private volatile @Nullable Owed owed;

  private @Nullable DutyList asked;
  private @Nullable SiteChoice choice;

  /** The duties that bind, on the links of the hazards that count as usable. */
  private record Owed(
      DutyList list, BitSet open, Set<Link> spareDrops, OptionalInt hopelessBuilding) {}

  private Duties(Hazards hazards, Problem problem, BitSet usable, boolean merged) {
    this.hazards = hazards;
    this.problem = problem;
    this.usable = usable;
    this.merged = merged;
  }

  private Owed settled() {
    Owed known = owed;
    return known != null ? known : settleOnce();
  }

  private synchronized Owed settleOnce() {
    Owed known = owed;
    if (known == null) {
      known = settle(usable);
      owed = known;
    }
    return known;
  }

  private Owed settle(BitSet open) {
    boolean bestEffort = problem.failures().excuseUnavoidable();
    if (problem.drops().withChoice().isEmpty()) {
      return new Owed(derive(open, bestEffort, merged), open, Set.of(), OptionalInt.empty());
    }
    DutyList list = derive(open, bestEffort, false);
    EntryPairs pairs = new EntryPairs(list, hazards, open);
    if (bestEffort && !pairs.settled().equals(open)) {
      return settle(pairs.settled());
    }
    Set<Link> spare = new HashSet<>(pairs.leftOut());
    IntStream.range(0, hazards.links.linkCount())
        .filter(edge -> !open.get(edge))
        .mapToObj(hazards::link)
        .forEach(spare::add);
    return new Owed(
        merged ? derive(open, bestEffort, true) : list,
        open,
        Set.copyOf(spare),
        bestEffort || hasChoiceOfSites(problem) || problem.budget().isPresent()
            ? OptionalInt.empty()
            : pairs.hopeless());
  }

  private DutyList derive(BitSet links, boolean bestEffort, boolean merged) {
    return DutyList.of(
            hazards, problem, bestEffort ? new Reference(hazards, problem, links, merged) : null)
        .withoutImplied();
  }

  /**
   * Derives the duties of a problem. {@link Problem#duties} keeps them.
   *
   * @throws org.twinpath.model.InvalidInputException if the problem has too many digs
   */
  public static Duties of(Problem problem) {
    Hazards hazards = new Hazards(problem);
    BitSet usable = new BitSet();
    usable.set(0, hazards.links.linkCount());
    // A building that may take only one of its drops is on no route of another.
    problem.drops().withChoice().stream()
        .filter(building -> problem.drops().allowed(building) == 1)
        .flatMap(building -> problem.drops().of(building).stream().skip(1))
        .mapToInt(drop -> hazards.links.link(drop.first().from(), drop.first().to()))
        .filter(edge -> edge != Adjacency.NONE)
        .forEach(usable::clear);
    return new Duties(
        hazards,
        problem,
        usable,
        problem.failures().excuseUnavoidable() && hasChoiceOfSites(problem));
  }

  private static boolean hasChoiceOfSites(Problem problem) {
    return IntStream.range(0, problem.clusterCount())
        .anyMatch(cluster -> problem.sitesOf(cluster).length > 1);
  }

  /** The duties of this problem with fewer usable sites, where each site is a vertex of its own. */
  public Duties onSitesOf(Problem narrower) {
    return new Duties(hazards, narrower, openAmong(narrower::isUsable), false);
  }

  BitSet openAmong(IntPredicate sites) {
    BitSet links = new BitSet();
    settled().open.stream()
        .filter(edge -> sites.test(hazards.links.from(edge)) && sites.test(hazards.links.to(edge)))
        .forEach(links::set);
    return links;
  }

  /** The duties that every valid network meets, without those that others imply. */
  public DutyList owed() {
    return settled().list;
  }

  /** All duties of strict protection. Those that a network breaks are its weak points. */
  public synchronized DutyList asked() {
    if (asked == null) {
      asked = DutyList.of(hazards, problem, null);
    }
    return asked;
  }

  /**
   * Drops without which the other links still meet the duties, if any choice of drops was found to.
   */
  public Set<Link> spareDrops() {
    return settled().spareDrops;
  }

  /** Under strict protection, a building of which no two drops meet the duties. */
  public OptionalInt hopelessBuilding() {
    return settled().hopelessBuilding;
  }

  /**
   * Links within which the duties can be met if they can at all, in a number linear in the input.
   */
  public Adjacency referenceLinks() {
    return hazards.withDeadEnds;
  }

  /** A check of the duties with every usable link built, which is scanned already. */
  public DutyCheck withAllLinks() {
    DutyCheck check = new DutyCheck(new DutyIndex(owed(), hazards.withDeadEnds));
    check.scanAll(edge -> true, site -> true);
    return check;
  }

  /**
   * What each choice of sites leaves exposed, for a problem that {@link Problem#weighsExposure}.
   */
  public synchronized SiteChoice choice() {
    if (choice == null) {
      choice = new SiteChoice(hazards, this);
    }
    return choice;
  }
}
