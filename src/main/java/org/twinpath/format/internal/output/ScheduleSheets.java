package org.twinpath.format.internal.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.geo.Lines;
import org.twinpath.model.Instance;
import org.twinpath.model.Line;
import org.twinpath.model.Link;
import org.twinpath.model.Position;
import org.twinpath.model.Site;
import org.twinpath.model.schedule.Schedule;
import org.twinpath.model.schedule.Schedule.Route;
import org.twinpath.model.schedule.Schedule.Row;

/**
 * A schedule in a workbook: the sheet Schedule with a row for each site, and Routes with one for
 * each route.
 */
final class ScheduleSheets {
  /**
   * A route with its site, and its number among that site's. No column is called id, from or to, so
   * no reader takes these sheets for sites or links.
   */
  private record Numbered(Row row, int number, Route route) {}

  private ScheduleSheets() {}

  static void add(Workbook workbook, Instance instance, Schedule schedule) throws IOException {
    Map<String, Function<Row, @Nullable Object>> sites = new LinkedHashMap<>();
    sites.put("siteInNeed", row -> row.id());
    sites.put("siteLabel", row -> siteOf(instance, row.id()).label());
    sites.put("asked", Row::need);
    sites.put("met", Row::met);
    for (int at = 0; at < 2; at++) {
      int index = at;
      sites.put(
          "route" + (at + 1) + "Source",
          row -> index < row.routes().size() ? row.routes().get(index).source() : null);
      sites.put(
          "route" + (at + 1) + "Km",
          row -> index < row.routes().size() ? row.routes().get(index).km() : null);
    }
    sites.put("worstKm", Row::worstKm);
    sites.put("worstHops", Row::worstHops);
    sites.put("routeSeparation", Row::separation);
    sites.put("entrySeparation", Row::entrySeparation);
    sites.put("exposedMetres", Row::exposedMetres);
    sites.put("outageMinutes", Row::outageMinutes);
    sites.put("reason", Row::reason);
    Sheets.addTable(workbook.newWorksheet("Schedule"), sites, schedule.sites());

    LineText lines = new LineText(instance);
    Map<String, Function<Numbered, @Nullable Object>> routes = new LinkedHashMap<>();
    routes.put("siteInNeed", each -> each.row.id());
    routes.put("route", Numbered::number);
    routes.put("routeSource", each -> each.route.source());
    routes.put("routeKm", each -> each.route.km());
    routes.put("hops", each -> each.route.hops());
    routes.put("via", each -> String.join(" – ", each.route.sites()));
    routes.put(
        "line",
        each ->
            lineOf(instance, each.route)
                .map(line -> lines.wkt(line, Sheets.LONGEST_TEXT))
                .orElse(null));
    Sheets.addTable(
        workbook.newWorksheet("Routes"),
        routes,
        schedule.sites().stream()
            .flatMap(
                row ->
                    IntStream.range(0, row.routes().size())
                        .mapToObj(at -> new Numbered(row, at + 1, row.routes().get(at))))
            .toList());
  }

  private static Site siteOf(Instance instance, String id) {
    return instance.site(instance.indexOf(id).orElseThrow());
  }

  private static Optional<Line> lineOf(Instance instance, Route route) {
    int[] sites =
        route.sites().stream().mapToInt(id -> instance.indexOf(id).orElseThrow()).toArray();
    Position first = instance.site(sites[0]).position();
    boolean geographic = first != null && first.geographic();
    List<Position> points = new ArrayList<>();
    for (int at = 1; at < sites.length; at++) {
      Line line = Lines.ofLink(instance, new Link(sites[at - 1], sites[at])).orElse(null);
      if (line == null) {
        return Optional.empty();
      }
      List<Position> own =
          Lines.points(sites[at - 1] < sites[at] ? line : line.reversed(), geographic);
      points.addAll(own.subList(at == 1 ? 0 : 1, own.size()));
    }
    return points.size() < 2 ? Optional.empty() : Optional.of(Lines.through(points));
  }
}
