package org.twinpath.solver.internal.cluster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.twinpath.cut.Cut;
import org.twinpath.cut.CutFamily;
import org.twinpath.cut.Separator;
import org.twinpath.lp.Row;
import org.twinpath.model.FractionalPoint;
import org.twinpath.solver.internal.method.CutSelection;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.state.Plan;
import org.twinpath.solver.internal.state.StatisticsCollector;

/**
 * The rounds of separation on one LP. Fans, site cutsets and plug-ins are tried in every round. The
 * other families are costly and of use on some instances only. They wait until the cheap cuts thin
 * out, and each rests the longer the more often it has found nothing.
 */
public final class SeparationRound {
  /** A cut made for the average is kept only if the last solution violates it by this much. */
  private static final double LEAST_VIOLATION = 0.009;

  /**
   * The violation that a cut of a costly family needs. Its long row sums up more of an approximate
   * solution's error.
   */
  private static final double LEAST_COSTLY_VIOLATION = 0.05;

  /** With fewer cuts than this from the average, the last solution is separated as well. */
  private static final int FEW = 5;

  /** The costly families wait while a round has more cuts than this for each cluster. */
  private static final double PLENTY = 0.7;

  /**
   * A costly family without a cut is skipped for this many rounds. The pause doubles each time, up
   * to the longest.
   */
  private static final int FIRST_REST = 2;

  private static final int LONGEST_REST = 8;

  /**
   * Their time grows with the square of the clusters, so beyond this many they are the last resort.
   */
  private static final int MOST_CLUSTERS = 3000;

  /** A cut, and the name of the separator that found it first. */
  public record Found(Cut cut, String family) {
    /** The cuts alone, which the statistics now count as added to an LP. */
    public static List<Cut> counted(List<Found> all, StatisticsCollector statistics) {
      all.forEach(found -> statistics.added(found.family, 1));
      return all.stream().map(Found::cut).toList();
    }
  }

  private final Plan plan;
  private final SeparatorRunner separators;
  private final boolean smoothing;
  private final boolean approximate;
  private final AveragePoint average = new AveragePoint();
  private final Map<String, Rest> rests = new HashMap<>();
  private int turn;

  /** When a costly family is next tried, and how long it rested last. */
  private record Rest(int until, int length) {}

  /**
   * Creates the rounds of one LP.
   *
   * @param smoothing whether site cutsets are separated at the {@link AveragePoint}
   * @param approximate whether the solutions violate the LP's own rows by a little
   */
  public SeparationRound(
      Plan plan, SeparatorRunner separators, boolean smoothing, boolean approximate) {
    this.plan = plan;
    this.separators = separators;
    this.smoothing = smoothing;
    this.approximate = approximate;
  }

  /**
   * The cuts to add for the next solution of the LP, whose rows {@code rowOf} writes. It returns
   * none only after every family was tried.
   */
  public List<Found> cuts(FractionalPoint point, Function<Cut, Row> rowOf) {
    turn++;
    Map<Cut, Found> cuts = new LinkedHashMap<>();
    for (CutFamily separator : plan.separators()) {
      if (!isCostly(separator) || isDue(separator, cuts.size())) {
        List<Cut> family = separate(separator, point);
        CutSelection.select(plan.cutPolicy(), family, cut -> cut.violation(point), rowOf)
            .forEach(cut -> cuts.putIfAbsent(cut, new Found(cut, separator.name())));
        int length = family.isEmpty() ? Math.min(LONGEST_REST, 2 * rest(separator).length()) : 1;
        rests.put(separator.name(), new Rest(turn + length, length));
      }
    }
    return List.copyOf(cuts.values());
  }

  private static boolean isCostly(CutFamily separator) {
    return !separator.has(CutFamily.Trait.EVERY_ROUND);
  }

  private boolean isDue(Separator separator, int cutsSoFar) {
    return cutsSoFar == 0
        || (plan.problem().clusterCount() <= MOST_CLUSTERS
            && cutsSoFar <= PLENTY * plan.problem().clusterCount()
            && rest(separator).until() <= turn);
  }

  private Rest rest(Separator separator) {
    return rests.getOrDefault(separator.name(), new Rest(0, FIRST_REST));
  }

  private List<Cut> separate(CutFamily separator, FractionalPoint point) {
    List<Cut> family = new ArrayList<>();
    Separator atSolution = separator;
    Separator quick = separator.quickVariant(turn).orElse(null);
    if (quick != null) {
      atSolution = approximate ? quick : separator;
      if (smoothing) {
        family.addAll(violated(quick, average.add(point), point, LEAST_VIOLATION));
      }
    }
    if (family.size() < FEW) {
      double least = isCostly(separator) ? LEAST_COSTLY_VIOLATION : LEAST_VIOLATION;
      family.addAll(
          violated(
              atSolution, point, point, approximate ? least : SeparatorRunner.LEAST_VIOLATION));
    }
    return family;
  }

  private List<Cut> violated(
      Separator separator, FractionalPoint sought, FractionalPoint judged, double least) {
    return separators.separate(separator, sought, cut -> cut.violation(judged) >= least);
  }
}
