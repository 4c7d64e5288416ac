package org.twinpath.cli;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.bench.Figures;
import org.twinpath.model.Instance;
import org.twinpath.model.Network;
import org.twinpath.model.PlaceNames;
import org.twinpath.model.Problem;
import org.twinpath.model.schedule.Phases;
import picocli.CommandLine.Option;

/** The argument that asks for the phases, and the phases as text for people. */
final class PhasesText {
  /** Unasked, so many phases are shown, and so many links of each. */
  private static final int MOST_ROWS = 25;

  private static final int MOST_LINKS = 3;

  @Option(
      names = "--phases",
      description =
          "Show the new links in an order of building. A plan with a budget or existing links shows some unasked.")
  private boolean whole;

  /** Null if none are due. */
  @Nullable Phases of(Problem problem, Network network) {
    return whole && Double.isFinite(network.cost())
        ? Phases.of(problem, network)
        : Phases.ifUsual(problem, network).orElse(null);
  }

  void print(Terminal terminal, Instance instance, @Nullable Phases phases) {
    if (phases == null) {
      return;
    }
    List<Phases.Phase> all = phases.phases();
    terminal.print(
        "Phases",
        all.isEmpty()
            ? "none, since no link is new"
            : NetworkText.count(
                    all.stream().mapToInt(phase -> phase.links().size()).sum(), "new link")
                + " in "
                + NetworkText.count(all.size(), "phase"));
    PlaceNames names = new PlaceNames(instance);
    TextTable.print(
        terminal,
        List.of("Phase", "Cost so far", "Protected so far", "Links"),
        IntStream.range(0, whole ? all.size() : Math.min(MOST_ROWS, all.size()))
            .mapToObj(at -> cells(at + 1, all.get(at), instance, names))
            .toList());
    if (!whole && all.size() > MOST_ROWS) {
      terminal.print("  --phases lists all " + all.size());
    }
  }

  private List<String> cells(int number, Phases.Phase phase, Instance instance, PlaceNames names) {
    int more = whole ? 0 : phase.links().size() - MOST_LINKS;
    return List.of(
        String.valueOf(number),
        Figures.brief(phase.cost()),
        NetworkText.importance(phase.protectedImportance(), phase.excusedImportance()),
        phase.links().stream()
                .limit(whole ? Long.MAX_VALUE : MOST_LINKS)
                .map(link -> names.of(link.in(instance)))
                .collect(Collectors.joining(", "))
            + (more > 0 ? " and " + more + " more" : ""));
  }
}
