package org.twinpath.model.duty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.twinpath.model.Adjacency;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;

/**
 * Finds the duties that some of a graph's links break. It speaks only of the sites that the last
 * {@link #scan} has reached. A scan and a pass over the duties take time linear in the links in
 * use. For one thread.
 */
public final class DutyCheck {
  /** The number of a duty that is not there. */
  public static final int NONE = -1;

  /** The verdicts are forgotten when there are this many, which bounds their memory. */
  private static final int MOST_VERDICTS = 100_000;

  private final DutyIndex index;
  private final Problem problem;
  private final CutSpace space;
  private final Groups everyone;
  private final BitSet members = new BitSet();
  private final int[] terminals;
  private final int[] visited;

  /** Whether groups are broken by a way of parting the terminals, which has this signature. */
  private record Case(Groups groups, long signature) {}

  private final Map<Case, Boolean> verdicts = new HashMap<>();
  private int pass;
  private long lastSignature;

  public DutyCheck(DutyIndex index) {
    this.index = index;
    problem = index.list().problem();
    everyone = index.list().everyone();

    everyone.sets().forEach(members::or);
    members.clear(problem.siteCount());
    terminals = members.stream().toArray();
    space = new CutSpace(index.graph(), members::get);
    visited = new int[index.count()];
  }

  /** A check of a network's own links, which is scanned already. */
  public static DutyCheck of(DutyList duties, Network network) {
    Problem problem = duties.problem();
    DutyCheck check =
        new DutyCheck(new DutyIndex(duties, Adjacency.of(problem.siteCount(), network.links())));
    check.scanAll(edge -> true, new HashSet<>(network.sites())::contains);
    return check;
  }

  /**
   * Scans from those of the sources, or without sources of the protected sites, that are {@code
   * chosen}.
   */
  public void scanAll(IntPredicate used, IntPredicate chosen) {
    int[] sources = Arrays.stream(problem.sourceSites()).filter(chosen).toArray();
    space.scan(
        used,
        sources,
        Arrays.stream(terminals)
            .filter(site -> problem.sources().isEmpty() && chosen.test(site))
            .toArray());
  }

  /**
   * Scans from the chosen sources or, if the problem has none, from one site, which is protected if
   * any is.
   */
  public void scan(IntPredicate used, int[] roots) {
    if (problem.sources().isEmpty()) {
      space.scan(used, new int[0], roots);
    } else {
      space.scan(used, roots);
    }
  }

  /** From the next scan on, asks only for the duties to these sites. */
  public void askFor(BitSet sites) {
    space.setTerminals(site -> sites.get(site) && members.get(site));
  }

  /**
   * The protected sites that the links in use join and that no duty's failure cuts off. Afterwards
   * the check needs {@link #askFor} and a scan.
   */
  public BitSet survivors(IntPredicate used, int[] roots) {
    askFor(members);
    scan(used, roots);
    BitSet alive = new BitSet();
    members.stream().filter(space::reaches).forEach(alive::set);
    // Most sites that are cut off lie behind a bridge, and those need no search.
    BitSet behindBridge = new BitSet();
    for (int i = 0; i < space.edgeCount() && !problem.sources().isEmpty(); i++) {
      int edge = space.edge(i);
      int child =
          space.parentEdge(index.graph().from(edge)) == edge
              ? index.graph().from(edge)
              : index.graph().to(edge);
      if (space.parentEdge(child) == edge
          && (behindBridge.get(index.graph().other(edge, child))
              || (space.label(edge) == 0 && !index.groups(edge).isEmpty()))) {
        behindBridge.set(child);
      }
    }
    if (alive.intersects(behindBridge)) {
      alive.andNot(behindBridge);
      askFor(alive);
      scan(used, roots);
    }
    Set<List<Split>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Breach breach : breaches()) {
      if (seen.add(breach.splits())) {
        breach.splits().forEach(split -> split.cutOff().forEach(alive::clear));
      }
    }
    return problem.sources().isEmpty() && alive.cardinality() < 2 ? new BitSet() : alive;
  }

  public DutyIndex index() {
    return index;
  }

  public CutSpace space() {
    return space;
  }

  /**
   * Gives the broken duties to a visitor, until it returns true. Returns the duty at which it did,
   * or {@link #NONE}.
   *
   * @param offset where among the links in use the pass begins
   */
  public int findBroken(int offset, IntPredicate visitor) {
    pass++;
    for (int i = 0; i < space.edgeCount(); i++) {
      int edge = space.edge((i + offset) % space.edgeCount());
      if (space.label(edge) != 0 || space.below(edge) != 0) {
        for (int duty : index.dutiesAt(edge)) {
          if (visited[duty] != pass) {
            visited[duty] = pass;
            if (isBroken(duty) && visitor.test(duty)) {
              return duty;
            }
          }
        }
      }
    }
    return NONE;
  }

  /** The violations of every side constraint, for a check that has scanned all its links. */
  public List<SideConstraint.Violation> violations() {
    return index.list().constraints().stream()
        .flatMap(rule -> rule.violations(this).stream())
        .toList();
  }

  public boolean isAnyBroken() {
    return findBroken(0, duty -> true) != NONE;
  }

  /** A broken duty, with the way in which it parts each group that it breaks. */
  public record Breach(int duty, List<Split> splits) {}

  /**
   * All broken duties in rising order, so single links come first. Those that part alike share
   * their splits.
   */
  public List<Breach> breaches() {
    Map<Case, List<Split>> known = new HashMap<>();
    List<Breach> breaches = new ArrayList<>();
    findBroken(
        0,
        duty -> {
          breaches.add(
              new Breach(
                  duty,
                  lastSignature == CutSpace.UNKNOWN
                      ? splits(duty)
                      : known.computeIfAbsent(
                          new Case(index.groups(duty), lastSignature), key -> splits(duty))));
          return false;
        });
    breaches.sort(Comparator.comparingInt(Breach::duty));
    return breaches;
  }

  private boolean isBroken(int duty) {
    lastSignature = space.signature(index.edgesOf(duty), index.lostSites(duty));
    Groups groups = index.groups(duty);
    if (lastSignature == 0 || groups.isEmpty() || isWaived(duty)) {
      return false;
    }
    if (lastSignature == CutSpace.UNKNOWN) {
      return !splits(duty).isEmpty();
    }
    if (groups.equals(everyone)) {
      return true;
    }
    if (verdicts.size() == MOST_VERDICTS) {
      verdicts.clear();
    }
    // Which terminals stay with the root is no part of a signature, but may decide the verdict.
    return verdicts.computeIfAbsent(
        new Case(groups, lastSignature + space.reachedKeys()), key -> !splits(duty).isEmpty());
  }

  /** Whether a site is chosen that lifts a duty. */
  public boolean isWaived(int duty) {
    return !index.waivers(duty).isEmpty() && index.waivers(duty).stream().anyMatch(space::reaches);
  }

  /**
   * The pieces into which a failure parts one group. With sources the first piece is the one that
   * still reaches them, and may be empty. Otherwise the pieces come by falling size.
   */
  public record Split(List<List<Integer>> pieces) {
    /** The sites outside the first piece. */
    public List<Integer> cutOff() {
      return pieces.stream().skip(1).flatMap(List::stream).sorted().toList();
    }
  }

  /** How a duty's failure parts each group that it breaks, found by a search. */
  public List<Split> splits(int duty) {
    int[] parts = partsAfter(duty);
    List<Split> splits = new ArrayList<>();
    for (BitSet group : index.groups(duty).sets()) {
      Map<Integer, List<Integer>> pieces = new TreeMap<>();
      if (group.get(problem.siteCount())) {
        pieces.put(0, new ArrayList<>());
      }
      for (int site : terminals) {
        if (group.get(site)
            && space.isTerminal(site)
            && space.reaches(site)
            && !index.isLost(duty, site)) {
          pieces.computeIfAbsent(parts[site], key -> new ArrayList<>()).add(site);
        }
      }
      if (pieces.size() > 1) {
        List<List<Integer>> ordered = new ArrayList<>(pieces.values());
        if (problem.sources().isEmpty()) {
          ordered.sort(
              Comparator.<List<Integer>>comparingInt(piece -> -piece.size())
                  .thenComparing(piece -> piece.get(0)));
        }
        splits.add(new Split(ordered));
      }
    }
    return splits;
  }

  /**
   * By site that is reached, its part after a duty's failure. The array is valid until the next
   * call.
   */
  public int[] partsAfter(int duty) {
    return space.partsAfter(index.edgesOf(duty));
  }
}
