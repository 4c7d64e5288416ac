package org.twinpath.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.twinpath.format.FileContent;
import org.twinpath.format.InputLimits;
import org.twinpath.format.InstanceReader;
import org.twinpath.format.ReadOptions;
import org.twinpath.model.Instance;
import org.twinpath.testing.OsmMap;

/**
 * Times the reading of generated extracts, each in a fresh JVM. See {@code
 * deploy/streets-benchmark}.
 */
public final class StreetsBenchmark {
  private static final double BLOCK_METRES = 100;
  private static final double BETWEEN_TOWNS_METRES = 12_000;
  private static final int SITES = 100;
  private static final List<String> KINDS =
      List.of("residential", "residential", "service", "footway", "tertiary");

  private final Random random = new Random(1);
  private final OsmMap map = new OsmMap();

  private StreetsBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[1]);
    if (arguments[0].equals("make")) {
      new StreetsBenchmark().make(folder, "region", 15, 40);
      new StreetsBenchmark().make(folder, "town", 1, 100);
      new StreetsBenchmark().make(folder, "city", 1, 316);
    } else {
      read(folder, arguments[2]);
    }
  }

  /**
   * A square of towns, each a grid of blocks, with roads between them and the sites in the middle
   * one.
   */
  private void make(Path folder, String name, int towns, int blocks) throws IOException {
    long[][] centres = new long[towns][towns];
    for (int column = 0; column < towns; column++) {
      for (int row = 0; row < towns; row++) {
        centres[column][row] =
            addTown(
                (column - towns / 2) * BETWEEN_TOWNS_METRES,
                (row - towns / 2) * BETWEEN_TOWNS_METRES,
                blocks);
        if (column > 0) {
          map.way("highway=primary", centres[column - 1][row], centres[column][row]);
        }
        if (row > 0) {
          map.way("highway=secondary", centres[column][row - 1], centres[column][row]);
        }
      }
    }
    List<String> sites = new ArrayList<>(List.of("id,lon,lat"));
    while (sites.size() <= SITES) {
      sites.add(
          OsmMap.site(
              "s" + sites.size(),
              random.nextDouble(blocks * BLOCK_METRES),
              random.nextDouble(blocks * BLOCK_METRES)));
    }
    Files.write(folder.resolve(name + ".csv"), sites);
    Files.write(folder.resolve(name + ".osm.pbf"), map.pbf());
  }

  /** Returns the node at the town's first corner. */
  private long addTown(double west, double south, int blocks) {
    long[][] corners = new long[blocks][blocks];
    for (int x = 0; x < blocks; x++) {
      for (int y = 0; y < blocks; y++) {
        double east = west + x * BLOCK_METRES;
        double north = south + y * BLOCK_METRES;
        corners[x][y] = near(east, north);
        if (x > 0 && random.nextInt(5) > 0) {
          addStreet(
              "Row " + y,
              corners[x - 1][y],
              near(east - 70, north),
              near(east - 35, north),
              corners[x][y]);
        }
        if (y > 0 && (x == 0 || random.nextInt(5) > 0)) {
          addStreet(
              "Column " + x,
              corners[x][y - 1],
              near(east, north - 70),
              near(east, north - 35),
              corners[x][y]);
        }
        for (int building = 0; building < 6; building++) {
          double left = east + 15 + 12 * building;
          long first = near(left, north + 20);
          map.way(
              "building=yes;addr:housenumber=" + random.nextInt(200),
              first,
              near(left + 8, north + 20),
              near(left + 8, north + 40),
              near(left, north + 40),
              first);
        }
      }
    }
    return corners[0][0];
  }

  private void addStreet(String name, long... nodes) {
    map.way(
        "highway=" + KINDS.get(random.nextInt(KINDS.size())) + ";surface=asphalt;name=" + name,
        nodes);
  }

  private long near(double east, double north) {
    return map.node(east + random.nextDouble(-8, 8), north + random.nextDouble(-8, 8));
  }

  private static void read(Path folder, String name) throws IOException {
    long start = System.nanoTime();
    byte[] streets = FileContent.of(folder.resolve(name + ".osm.pbf"), InputLimits.DEFAULTS);
    Instance instance =
        InstanceReader.read(
                Files.readAllBytes(folder.resolve(name + ".csv")),
                null,
                streets,
                name,
                ReadOptions.DEFAULTS,
                InputLimits.DEFAULTS)
            .instance();
    double seconds = (System.nanoTime() - start) / 1e9;
    long peak =
        Files.readAllLines(Path.of("/proc/self/status")).stream()
            .filter(line -> line.startsWith("VmHWM"))
            .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
            .sum();
    System.out.printf(
        Locale.ROOT,
        "%-7s %5.1f MB  %7d links  %5.1f s  %4d MB at the peak%n",
        name,
        streets.length / 1e6,
        instance.linkCount(),
        seconds,
        peak / 1024);
  }
}
