package org.twinpath.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The published benchmark files, which are not part of the repository. Their folder is named by the
 * system property {@code twinpath.data} or the variable {@code TWINPATH_DATA}. Without either, a
 * test that asks for a file is skipped; a folder that is named but missing fails it.
 */
public final class BenchmarkData {
  private static final String REFERENCE = "reference.tsv";

  private BenchmarkData() {}

  /** A row of a {@code reference.tsv}. Cells that hold "-" are left out. */
  public record Reference(Path file, Map<String, String> cells) {
    public boolean has(String column) {
      return cells.containsKey(column);
    }

    public double number(String column) {
      if (!has(column)) {
        throw new IllegalArgumentException(this + " has no " + column);
      }
      return Double.parseDouble(cells.get(column));
    }

    @Override
    public String toString() {
      return file.getFileName().toString();
    }
  }

  /** A file or folder of the data, such as {@code thesis/11eil51.clu}. */
  public static Path path(String relative) {
    String root = System.getProperty("twinpath.data", System.getenv("TWINPATH_DATA"));
    assumeTrue(root != null && !root.isBlank(), "Set TWINPATH_DATA to the benchmark data's folder");
    Path path = Path.of(root).resolve(relative);
    if (!Files.exists(path)) {
      throw new IllegalStateException("The benchmark data has no " + path);
    }
    return path;
  }

  /** The instance files of a folder, by name. */
  public static List<Path> files(String folder) {
    try (Stream<Path> files = Files.list(path(folder))) {
      return files
          .filter(file -> !file.getFileName().toString().matches(REFERENCE + "|LICENSE.*|README.*"))
          .sorted()
          .toList();
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  /** The rows of a folder's {@code reference.tsv}, in its order. */
  public static List<Reference> references(String folder) {
    Path table = path(folder + "/" + REFERENCE);
    try {
      List<String[]> rows =
          Files.readAllLines(table).stream()
              .filter(line -> !line.isBlank())
              .map(line -> line.split("\t"))
              .toList();
      return rows.stream().skip(1).map(row -> reference(table, rows.get(0), row)).toList();
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  /** The row of one file. */
  public static Reference reference(String folder, String file) {
    return references(folder).stream()
        .filter(row -> row.file.endsWith(file))
        .findAny()
        .orElseThrow();
  }

  private static Reference reference(Path table, String[] header, String[] row) {
    Map<String, String> cells = new HashMap<>();
    for (int column = 1; column < row.length; column++) {
      if (!row[column].equals("-")) {
        cells.put(header[column], row[column]);
      }
    }
    return new Reference(table.resolveSibling(row[0]), Map.copyOf(cells));
  }
}
