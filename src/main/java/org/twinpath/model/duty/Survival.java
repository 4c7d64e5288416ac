package org.twinpath.model.duty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.twinpath.model.PlaceNames;
import org.twinpath.model.Problem;
import org.twinpath.model.duty.DutyCheck.Breach;
import org.twinpath.model.duty.DutyCheck.Split;

/** The rule that no failure cuts off a protected site to which a duty is owed. */
record Survival(Problem problem) implements SideConstraint {
  @Override
  public List<Violation> violations(DutyCheck links) {
    List<Violation> found = new ArrayList<>();
    PlaceNames names = new PlaceNames(problem.instance());
    // Many digs along one street cut off the same sites, and the first speaks for them.
    Set<List<Split>> told = new HashSet<>();
    for (Breach breach : links.breaches()) {
      Hazard hazard = links.index().duty(breach.duty()).hazard();
      if (told.add(breach.splits()) || hazard.kind() != Hazard.Kind.DIG) {
        found.add(
            new Violation(
                () -> breach.splits().stream().flatMap(split -> ruledOut(split).stream()).toList(),
                () -> clause(hazard, breach.splits().get(0), names)));
      }
    }
    return found;
  }

  private String clause(Hazard hazard, Split split, PlaceNames names) {
    return "%s cuts off %s from %s%s"
        .formatted(
            hazard.words(problem.instance(), names),
            names.quoted(split.cutOff().get(0)),
            problem.sources().isEmpty()
                ? names.quoted(split.pieces().get(0).get(0))
                : "the sources",
            problem.failures().excuseUnavoidable() ? ", which other links could prevent" : "");
  }

  /**
   * The sites that the failure parts from the sources, or from all candidates of another cluster.
   */
  private List<Integer> ruledOut(Split split) {
    if (!problem.sources().isEmpty()) {
      return split.cutOff();
    }
    List<List<Integer>> pieces = split.pieces();
    List<List<Integer>> whole = pieces.stream().filter(this::holdsWholeCluster).limit(2).toList();
    return IntStream.range(0, pieces.size())
        .mapToObj(at -> pieces.get(pieces.size() - 1 - at))
        .filter(piece -> !whole.isEmpty() && !piece.equals(whole.get(0)))
        .flatMap(List::stream)
        .toList();
  }

  private boolean holdsWholeCluster(List<Integer> piece) {
    Set<Integer> sites = new HashSet<>(piece);
    return piece.stream()
        .anyMatch(
            site ->
                Arrays.stream(problem.sitesOf(problem.clusterOf(site))).allMatch(sites::contains));
  }
}
