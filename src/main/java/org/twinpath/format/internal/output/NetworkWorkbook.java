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
import org.twinpath.format.internal.input.Messages;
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
  /** Excel's limit on a cell. */
  static final int LONGEST_TEXT = 32_767;

  private static final int WIDTH = 16;

  /** Rows stay in memory until they are flushed. */
  private static final int ROWS_HELD = 100;

  private NetworkWorkbook() {}

  public static void write(NetworkColumns columns, OutputStream out) throws IOException {
    Instance instance = columns.instance;
    Network network = columns.network;
    Map<String, Function<Link, @Nullable Object>> links = new LinkedHashMap<>(columns.links);
    if (columns.hasLines()) {
      LineText lines = new LineText(instance);
      links.put(NetworkColumns.GEOMETRY, link -> lines.wkt(link, LONGEST_TEXT));
    }
    try (Workbook workbook = new Workbook(out, "Twinpath", null)) {
      addSummary(workbook.newWorksheet("Summary"), instance, network);
      if (columns.schedule != null) {
        ScheduleSheets.add(workbook, instance, columns.schedule);
      }
      addTable(workbook.newWorksheet("Sites"), columns.sites, network.sites());
      addTable(workbook.newWorksheet("Links"), links, network.links());
      List<Map<String, Object>> kinds =
          CostBreakdown.byKind(instance, network).stream().map(NetworkColumns::cellsOf).toList();
      if (!kinds.isEmpty()) {
        Map<String, Function<Map<String, Object>, @Nullable Object>> cells = new LinkedHashMap<>();
        kinds.forEach(kind -> kind.keySet().forEach(name -> cells.put(name, row -> row.get(name))));
        addTable(workbook.newWorksheet("Quantities"), cells, kinds);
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
      put(sheet, row, 0, value.getKey());
      put(sheet, row++, 1, value.getValue());
    }
    sheet.width(0, WIDTH);
    sheet.width(1, WIDTH);
    sheet.finish();
  }

  /** Writes a table under a bold header, and ends the sheet. */
  public static <T> void addTable(
      Worksheet sheet, Map<String, Function<T, @Nullable Object>> columns, List<T> rows)
      throws IOException {
    int column = 0;
    for (Map.Entry<String, Function<T, @Nullable Object>> each : columns.entrySet()) {
      sheet.style(0, column).bold().set();
      sheet.width(column, WIDTH);
      put(sheet, 0, column++, each.getKey());
    }
    sheet.freezePane(0, 1);
    for (int row = 1; row <= rows.size(); row++) {
      column = 0;
      for (Function<T, @Nullable Object> value : columns.values()) {
        put(sheet, row, column++, value.apply(rows.get(row - 1)));
      }
      if (row % ROWS_HELD == 0) {
        sheet.flush();
      }
    }
    sheet.finish();
  }

  private static void put(Worksheet sheet, int row, int column, @Nullable Object value) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      sheet.value(row, column, number);
    } else if (value instanceof Boolean truth) {
      sheet.value(row, column, truth);
    } else if (value instanceof String text) {
      String cut = text.substring(0, Math.min(text.length(), LONGEST_TEXT));
      sheet.value(row, column, Messages.printable(cut));
    }
  }
}
