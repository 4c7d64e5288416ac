package org.twinpath.report;

import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.twinpath.model.PlaceNames;
import org.twinpath.model.schedule.Phases;

/** The new links of a design in an order of building. */
final class PhaseSection {
  private static final int MOST_NAMED = 12;

  private PhaseSection() {}

  static Section of(Report report, Phases phases, Quantities quantities) {
    List<Phases.Phase> all = phases.phases();
    PlaceNames names = new PlaceNames(report.instance());
    boolean anyExcused = all.stream().anyMatch(phase -> phase.excusedImportance() > 0);
    int columns = anyExcused ? 5 : 4;
    List<List<String>> rows =
        IntStream.range(0, Math.min(Section.MOST_ROWS, all.size()))
            .mapToObj(
                at ->
                    List.of(
                            Words.number(at + 1),
                            Words.some(
                                all.get(at).links(),
                                MOST_NAMED,
                                link -> names.of(link.in(report.instance()))),
                            Words.number(
                                at == all.size() - 1
                                    ? quantities.total()
                                    : quantities.round(all.get(at).cost(), RoundingMode.HALF_UP)),
                            Words.brief(all.get(at).protectedImportance()),
                            Words.brief(all.get(at).excusedImportance()))
                        .subList(0, columns))
            .toList();
    return new Section(
        "phases",
        "Phases",
        List.of(
            all.isEmpty()
                ? "The design has no new link."
                : "Each phase is useful by itself. Those that protect the most importance for their money come first."),
        all.isEmpty()
            ? null
            : Section.Table.of(
                2,
                List.of(
                        "Phase",
                        "New links",
                        report.inCurrency("Cost so far"),
                        "Importance protected so far",
                        "And with unavoidable weak points")
                    .subList(0, columns),
                rows,
                List.of()),
        List.of());
  }
}
