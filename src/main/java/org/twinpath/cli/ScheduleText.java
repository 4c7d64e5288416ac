package org.twinpath.cli;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.twinpath.bench.Figures;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.schedule.Schedule;
import org.twinpath.model.schedule.Schedule.Row;
import picocli.CommandLine.Option;

/** The argument that asks for the whole schedule, and the schedule as text for people. */
final class ScheduleText {
  /** Unasked, so many rows are shown, which fill a screen. */
  private static final int MOST_ROWS = 25;

  @Option(
      names = "--schedule",
      description =
          "Show each site's routes. A plan with sources, risks, digs or streets shows some unasked.")
  private boolean whole;

  /** Null if none is due. A schedule that is too long must not cost the user the network. */
  @Nullable Schedule of(Problem problem, Network network, Terminal terminal) {
    try {
      return whole && Double.isFinite(network.cost())
          ? Schedule.of(problem, network)
          : Schedule.ifUsual(problem, network).orElse(null);
    } catch (InvalidInputException tooLong) {
      terminal.warn(String.valueOf(tooLong.getMessage()));
      return null;
    }
  }

  /** The sites that are not met come first, and then the protected ones. */
  void print(Terminal terminal, @Nullable Schedule schedule) {
    if (schedule == null || schedule.sites().isEmpty()) {
      return;
    }
    List<Row> all = schedule.sites();
    terminal.print(
        "Schedule",
        "%d of %s get all that was asked"
            .formatted(
                all.stream().filter(Row::met).count(), NetworkText.count(all.size(), "site")));
    schedule
        .longest()
        .ifPresent(
            row ->
                terminal.print(
                    "Longest",
                    "%s km, the route that a failure can leave to %s"
                        .formatted(figure(row.worstKm()), row.id())));
    List<Row> shown =
        all.stream()
            .sorted(Comparator.comparing(Row::met).thenComparing(row -> !row.isProtected()))
            .filter(row -> whole || row.isProtected() || !row.met())
            .limit(whole ? all.size() : MOST_ROWS)
            .toList();
    TextTable.print(
        terminal,
        List.of("Site", "Met", "Routes, km", "Worst km", "Apart m", "Entries m", "Out min/year"),
        shown.stream().map(ScheduleText::cells).toList());
    if (shown.size() < all.size()) {
      terminal.print("  --schedule lists all " + all.size() + " sites");
    }
    shown.stream()
        .filter(row -> !row.met())
        .forEach(row -> terminal.print("Not met", row.id() + ": " + row.reason()));
  }

  private static List<String> cells(Row row) {
    return List.of(
        row.id(),
        row.met() ? "yes" : "no",
        row.routes().stream()
            .map(
                route ->
                    (route.km() == null ? "" : figure(route.km()) + " ") + "to " + route.source())
            .collect(Collectors.joining(", ")),
        figure(row.worstKm()),
        figure(row.separation()),
        figure(row.entrySeparation()),
        figure(row.outageMinutes()));
  }

  private static String figure(@Nullable Double value) {
    return value == null ? "-" : Figures.brief(Math.rint(1000 * value) / 1000);
  }
}
