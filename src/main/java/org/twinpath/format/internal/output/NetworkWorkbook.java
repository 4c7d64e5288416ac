package org.twinpath.format.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.CostBreakdown;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Network;

/**
 * A network as a workbook with the sheets Summary, Sites and Links, Schedule and Routes for a
 * schedule, and Quantities for kinds of street. Text goes into cells of text, which no spreadsheet
 * takes for a formula.
 */
public final class NetworkWorkbook {

  private NetworkWorkbook() {}

  public static void write(NetworkColumns columns, OutputStream out) throws IOException {
    Instance instance = columns.instance;
    Network network = columns.network;
    Map<String, Function<Link, @Nullable Object>> links = new LinkedHashMap<>(columns.links);
    if (columns.hasLines()) {
      LineText lines = new LineText(instance);
      links.put(NetworkColumns.GEOMETRY, link -> lines.wkt(link, Sheets.LONGEST_TEXT));
    }
    try (Workbook workbook = new Workbook(out, "Twinpath", null)) {
      addSummary(workbook.newWorksheet("Summary"), instance, network);
      if (columns.schedule != null) {
        ScheduleSheets.add(workbook, instance, columns.schedule);
      }
      Sheets.addTable(workbook.newWorksheet("Sites"), columns.sites, network.sites());
      Sheets.addTable(workbook.newWorksheet("Links"), links, network.links());
      List<Map<String, Object>> kinds =
          CostBreakdown.byKind(instance, network).stream().map(NetworkColumns::cellsOf).toList();
      if (!kinds.isEmpty()) {
        Map<String, Function<Map<String, Object>, @Nullable Object>> cells = new LinkedHashMap<>();
        kinds.forEach(kind -> kind.keySet().forEach(name -> cells.put(name, row -> row.get(name))));
        Sheets.addTable(workbook.newWorksheet("Quantities"), cells, kinds);
      }
    }
  }

  private static void addSummary(Worksheet sheet, Instance instance, Network network)
      throws IOException {
    Map<String, Object> values = new LinkedHashMap<>(Map.of("network", instance.name()));
    values.putAll(NetworkColumns.totals(instance, network));
    Optional.ofNullable(instance.details().crs()).ifPresent(crs -> values.put("crs", crs));
    int row = 0;
    for (Map.Entry<String, Object> value : values.entrySet()) {
      sheet.style(row, 0).bold().set();
      Sheets.put(sheet, row, 0, value.getKey());
      Sheets.put(sheet, row++, 1, value.getValue());
    }
    sheet.width(0, Sheets.WIDTH);
    sheet.width(1, Sheets.WIDTH);
    sheet.finish();
  }
}
