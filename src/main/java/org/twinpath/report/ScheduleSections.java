package org.twinpath.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Instance;
import org.twinpath.model.PlaceNames;
import org.twinpath.model.Term;
import org.twinpath.model.schedule.Schedule;
import org.twinpath.model.schedule.Schedule.Route;
import org.twinpath.model.schedule.Schedule.Row;

/** The schedule in a report, and the sites that do not get all that was asked. */
final class ScheduleSections {
  private final Instance instance;
  private final PlaceNames names;

  private ScheduleSections(Instance instance) {
    this.instance = instance;
    names = new PlaceNames(instance);
  }

  static List<Section> of(Report report, Schedule schedule) {
    ScheduleSections sections = new ScheduleSections(report.instance());
    List<Row> unmet = schedule.sites().stream().filter(row -> !row.met()).toList();
    Section all = sections.schedule(schedule, unmet.size(), !report.problem().sources().isEmpty());
    return unmet.isEmpty() ? List.of(all) : List.of(all, sections.exceptions(unmet));
  }

  private Section schedule(Schedule schedule, int unmet, boolean toSources) {
    List<Row> rows = schedule.sites();
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(
        unmet == 0
            ? "Every site gets all that was asked."
            : "%s of %s get all that was asked. The exceptions follow the table."
                .formatted(Words.number(rows.size() - unmet), Words.count(rows.size(), "site")));
    schedule
        .longest()
        .ifPresent(
            row ->
                paragraphs.add(
                    "The longest route that a failure can leave is %s km, from %s."
                        .formatted(figure(row.worstKm(), 3), nameOf(row.id()))));
    List<String> notes =
        new ArrayList<>(
            List.of(
                "Apart is the least distance between a site's two routes away from their ends. Entries is the distance between the points where its two drops meet the streets.",
                "Outage counts one cut or two at a time, at %s cuts a year on 1,000 km and %s hours for a repair. It is an estimate and no promise."
                    .formatted(
                        Words.brief(instance.terms().of(Term.CUTS_PER_1000_KM)),
                        Words.brief(instance.terms().of(Term.REPAIR_HOURS)))));
    if (!toSources) {
      notes.add(
          "The plan has no source, so routes lead to its first protected site, and from that one to the second.");
    }
    if (rows.size() > Section.MOST_ROWS) {
      notes.add(
          "The first "
              + Words.number(Section.MOST_ROWS)
              + " sites are listed. The workbook has all.");
    }
    return new Section(
        "schedule",
        "Schedule",
        paragraphs,
        Section.Table.of(
            4,
            List.of(
                "Site",
                "Need",
                "Met",
                "Routes",
                "Worst, km",
                "Apart, m",
                "Entries, m",
                "Outage, min a year"),
            rows.stream()
                .sorted(Comparator.comparing(row -> !row.isProtected()))
                .limit(Section.MOST_ROWS)
                .map(this::cells)
                .toList(),
            List.of()),
        notes);
  }

  private List<String> cells(Row row) {
    return List.of(
        nameOf(row.id()),
        row.need(),
        row.met() ? "yes" : "no",
        row.routes().stream().map(this::words).collect(Collectors.joining("; ")),
        figure(row.worstKm(), 3),
        figure(row.separation(), 0),
        figure(row.entrySeparation(), 0),
        figure(row.outageMinutes(), 2));
  }

  private String words(Route route) {
    return (route.km() == null ? "" : figure(route.km(), 3) + "\u00a0km ")
        + "to "
        + nameOf(route.source());
  }

  private Section exceptions(List<Row> unmet) {
    return new Section(
        "exceptions",
        "Exceptions",
        List.of(),
        Section.Table.of(
            2,
            List.of("Site", "Why it does not get all that was asked", "Without protection, m"),
            unmet.stream()
                .limit(Section.MOST_ROWS)
                .map(
                    row ->
                        List.of(
                            nameOf(row.id()),
                            String.valueOf(row.reason()),
                            figure(row.exposedMetres(), 0)))
                .toList(),
            List.of()),
        List.of());
  }

  private String nameOf(String id) {
    return names.of(instance.indexOf(id).orElseThrow());
  }

  private static String figure(@Nullable Double value, int places) {
    return value == null ? "" : String.format(Locale.ROOT, "%,." + places + "f", value);
  }
}
