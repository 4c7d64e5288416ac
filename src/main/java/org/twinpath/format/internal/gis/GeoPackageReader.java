package org.twinpath.format.internal.gis;

import static org.twinpath.format.internal.input.Messages.quote;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.format.internal.geo.FeatureGeometry;
import org.twinpath.format.internal.input.Decimals;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.input.NumberReader;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.InvalidInputException;

/**
 * Reads the feature tables of a GeoPackage, and those of its plain tables that hold links. It reads
 * only stored columns of real tables, so nothing in the file is run as SQL.
 */
public final class GeoPackageReader {
  /** By the flags of a geometry's header: the bytes of its envelope. */
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64, 0, 0, 0};

  private static final int HEADER_BYTES = 8;

  /** A plain table with one of these says something of sites. */
  private static final List<Field> OF_SITES =
      List.of(Field.NEED, Field.CLUSTER, Field.OPENING_COST, Field.LATITUDE, Field.X);

  private final Connection database;
  private final ReadContext context;
  private final NumberReader numbers;

  /** A layer; {@code geometry} and {@code key} are columns, or empty. */
  private record Stored(String table, List<String> columns, String geometry, String key) {}

  private GeoPackageReader(Connection database, ReadContext context) {
    this.database = database;
    this.context = context;
    numbers = new NumberReader(context, true);
  }

  /** SQLite reads only files, so the content goes to a temporary one. */
  public static void read(byte[] content, ReadContext context, EntrySink sink) {
    try {
      Path file = Files.createTempFile("twinpath-", ".gpkg");
      try {
        Files.write(file, content);
        read("jdbc:sqlite:" + file.toUri() + "?mode=ro&immutable=1", context, sink);
      } finally {
        Files.delete(file);
      }
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  private static void read(String address, ReadContext context, EntrySink sink) {
    if (DriverManager.drivers()
        .noneMatch(driver -> driver.getClass().getName().startsWith("org.sqlite."))) {
      throw new InvalidInputException(
          "Reading a GeoPackage needs org.xerial:sqlite-jdbc on the class path.");
    }
    try (Connection database = DriverManager.getConnection(address)) {
      Features.read(new GeoPackageReader(database, context).layers(), context, sink);
    } catch (SQLException cause) {
      throw damaged(cause);
    }
  }

  private static InvalidInputException damaged(SQLException cause) {
    return new InvalidInputException(
        "The GeoPackage is damaged or cut short. Close it in the GIS before you send it.", cause);
  }

  private Map<String, Features.Layer> layers() throws SQLException {
    Set<String> tables = new HashSet<>();
    query(
        "SELECT name FROM sqlite_master WHERE type = 'table' AND rootpage > 0",
        row -> tables.add(row.getString(1)));
    if (!tables.contains("gpkg_contents")) {
      throw new InvalidInputException(
          "The file is an SQLite database, but no GeoPackage. Convert it with ogr2ogr out.gpkg FILE.");
    }
    Map<String, Map<String, String>> geometries =
        byColumn("gpkg_geometry_columns", "table_name", tables);
    Map<String, Map<String, String>> systems = byColumn("gpkg_spatial_ref_sys", "srs_id", tables);
    FieldNames names = new FieldNames(context);
    Map<String, Features.Layer> layers = new LinkedHashMap<>();
    for (String table : byColumn("gpkg_contents", "table_name", tables).keySet()) {
      Map<String, String> geometry = geometries.getOrDefault(table, Map.of());
      if (tables.contains(table)) {
        Stored layer = stored(table, geometry.getOrDefault("column_name", ""));
        Map<String, String> system = systems.get(geometry.getOrDefault("srs_id", ""));
        if (!geometry.isEmpty() || names.has(layer.columns, Field.FROM, Field.TO)) {
          layers.put(table, receiver -> forEach(layer, crs(system), receiver));
        } else if (OF_SITES.stream().anyMatch(field -> names.has(layer.columns, field))) {
          leaveOut(table, "has fields of sites but no geometry. Join it to their layer.", layers);
        }
      } else if (!geometry.isEmpty()) {
        leaveOut(table, "is a view. Export it as a table.", layers);
      }
    }
    return layers;
  }

  /**
   * A layer that cannot be read is refused if {@code sheet} names it, and otherwise asked about.
   */
  private void leaveOut(String table, String why, Map<String, Features.Layer> layers) {
    String cause = "The layer " + quote(table) + " " + why;
    if (context.isSet(ReadOption.SHEET)) {
      layers.put(
          table,
          receiver -> {
            throw new InvalidInputException(cause);
          });
    } else {
      context.doubt(QuestionCode.UNREAD_PART, cause, "leave that layer unread");
    }
  }

  /** The rows of one of the standard's own tables, by a column's value. */
  private Map<String, Map<String, String>> byColumn(String table, String column, Set<String> tables)
      throws SQLException {
    Map<String, Map<String, String>> rows = new LinkedHashMap<>();
    if (tables.contains(table)) {
      List<String> columns = stored(table, "").columns;
      query(
          select(table, columns),
          row -> {
            Map<String, String> values = new HashMap<>();
            for (int at = 0; at < columns.size(); at++) {
              values.put(columns.get(at), Objects.toString(row.getString(at + 1), ""));
            }
            rows.put(values.getOrDefault(column, ""), values);
            Limits.checkFields(rows.size(), () -> table);
          });
    }
    return rows;
  }

  /** The pragma leaves out generated columns. */
  private Stored stored(String table, String geometry) throws SQLException {
    List<String> columns = new ArrayList<>();
    List<String> keys = new ArrayList<>();
    query(
        "PRAGMA table_info(" + identifier(table) + ")",
        row -> {
          columns.add(row.getString("name"));
          if (row.getInt("pk") > 0) {
            keys.add(row.getString("name"));
          }
        });
    return new Stored(table, columns, geometry, keys.size() == 1 ? keys.get(0) : "");
  }

  /** The ids 0 and −1 say that the system is not known, and so does GDAL's 99999. */
  private @Nullable Crs crs(@Nullable Map<String, String> system) {
    if (system == null || Set.of("0", "-1", "99999").contains(system.get("srs_id"))) {
      return null;
    }
    String code = system.get("organization") + ":" + system.get("organization_coordsys_id");
    // A system with heights is "undefined" in the first version of well-known text.
    List<String> texts =
        Stream.of(code, system.get("definition"), system.get("definition_12_063"))
            .filter(text -> text != null && !text.matches("(?i)undefined|none:.*|"))
            .toList();
    return Crs.stated(
        texts.stream()
            .filter(text -> Crs.parse(text).isPresent())
            .findFirst()
            .orElse(texts.isEmpty() ? code : texts.get(texts.size() - 1)),
        context);
  }

  private void forEach(Stored layer, @Nullable Crs crs, Consumer<Entry> receiver) {
    long[] countAndBytes = new long[2];
    try {
      query(
          select(layer.table, layer.columns),
          row -> {
            Entry entry =
                new Entry(
                    "Layer " + quote(layer.table) + ", feature " + ++countAndBytes[0], numbers);
            for (int at = 0; at < layer.columns.size(); at++) {
              Object value = row.getObject(at + 1);
              // A column's default is stored once and read for every row.
              countAndBytes[1] +=
                  value instanceof byte[] blob ? blob.length : String.valueOf(value).length();
              context.limits().checkExpandedBytes(countAndBytes[1]);
              put(layer, layer.columns.get(at), value, entry);
            }
            entry.crs(crs);
            receiver.accept(entry);
          });
    } catch (SQLException cause) {
      throw damaged(cause);
    }
  }

  private static void put(Stored layer, String column, @Nullable Object value, Entry entry) {
    if (value instanceof byte[] blob) {
      if (column.equalsIgnoreCase(layer.geometry)) {
        int start =
            blob.length < HEADER_BYTES ? 0 : HEADER_BYTES + ENVELOPE_BYTES[blob[3] >> 1 & 7];
        FeatureGeometry.ofWkb(
                Arrays.copyOfRange(blob, Math.min(start, blob.length), blob.length), entry.place())
            .ifPresent(entry::shape);
      }
    } else if (value != null && column.equals(layer.key) && !Field.plain(column).equals("id")) {
      entry.key(value.toString());
    } else if (value instanceof Number number) {
      entry.putLiteral(
          column, value instanceof Double ? Decimals.text(number.doubleValue()) : value.toString());
    } else if (value != null) {
      entry.put(column, value.toString());
    }
  }

  private static String select(String table, List<String> columns) {
    return "SELECT %s FROM %s"
        .formatted(
            columns.stream().map(GeoPackageReader::identifier).collect(Collectors.joining(", ")),
            identifier(table));
  }

  private static String identifier(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  private interface RowReader {
    void read(ResultSet row) throws SQLException;
  }

  private void query(String sql, RowReader reader) throws SQLException {
    try (Statement statement = database.createStatement();
        ResultSet rows = statement.executeQuery(sql)) {
      while (rows.next()) {
        reader.read(rows);
      }
    }
  }
}
