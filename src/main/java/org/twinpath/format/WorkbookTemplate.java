package org.twinpath.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.output.Sheets;

/** A workbook for a planner to fill in. Its example rows are an instance as they stand. */
public final class WorkbookTemplate {

  /** A column's name, the note on its header, and its example values. */
  private record Column(String name, String note, List<?> values) {}

  private static final List<Column> SITES =
      List.of(
          new Column("id", "Any text that no other site has.", List.of("A", "B", "C", "D", "E")),
          new Column(
              "name",
              "Shown on the map and in the report. May be blank.",
              List.of("Exchange", "Hospital", "Mast, north plot", "Mast, south plot", "Farm")),
          new Column(
              "lat",
              "Latitude in degrees, north positive.",
              List.of(52.61, 52.63, 52.62, 52.6, 52.65)),
          new Column(
              "lon",
              "Longitude in degrees, east positive.",
              List.of(10.28, 10.3, 10.34, 10.33, 10.33)),
          new Column(
              "cluster",
              "Sites with the same cluster are alternatives, of which one is chosen. Fill it in for all"
                  + " sites, or delete the column.",
              List.of("Exchange", "Hospital", "Mast", "Mast", "Farm")),
          new Column(
              "need",
              "protected: no single failure may cut it off. connected: one route is enough. optional:"
                  + " used only if it helps.",
              List.of("protected", "protected", "protected", "protected", "connected")),
          new Column(
              "opening cost",
              "Paid if the site is chosen. May be blank.",
              List.of(0, 0, 15_000, 12_000, 0)));

  private static final List<Column> LINKS =
      List.of(
          new Column(
              "from",
              "The id of a site. Only the links on this sheet can be built.",
              List.of("A", "A", "A", "B", "B", "B", "C")),
          new Column("to", "The id of another site.", List.of("B", "C", "D", "C", "D", "E", "E")),
          new Column(
              "cost",
              "Leave it blank to price the link by its length.",
              List.of(95_000, 160_000, 140_000, 110_000, 150_000, 120_000, 130_000)));

  private WorkbookTemplate() {}

  /** With the sheet Sites, and with {@code links} also the sheet Links. */
  public static byte[] write(boolean links) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Twinpath", null)) {
      fill(workbook.newWorksheet("Sites"), SITES);
      if (links) {
        fill(workbook.newWorksheet("Links"), LINKS);
      }
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
    return bytes.toByteArray();
  }

  private static void fill(Worksheet sheet, List<Column> columns) throws IOException {
    Map<String, Function<Integer, @Nullable Object>> cells = new LinkedHashMap<>();
    for (Column column : columns) {
      sheet.comment(0, cells.size(), column.note);
      cells.put(column.name, column.values::get);
    }
    Sheets.addTable(
        sheet, cells, IntStream.range(0, columns.get(0).values.size()).boxed().toList());
  }
}
