package org.twinpath.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.twinpath.format.PlannerFiles.bestEffort;
import static org.twinpath.format.Samples.read;

import java.io.File;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.model.Instance;
import org.twinpath.model.Position;
import org.twinpath.model.Site;
import org.twinpath.model.WeakPoints;
import org.twinpath.testing.BenchmarkData;

/** GDAL as an independent writer and reader of GIS files. Skipped without its tools. */
@Tag("slow")
class GdalTest {
  private static final String PLAN =
      """
      WKT,id,name,cluster,openingCost,from,to,existing
      POINT (10.1 59.5),a,Ås,south,1200.5,,,
      POINT (10.2 59.5),a2,Ski,south,90000,,,
      POINT (10.4 59.9),b,Bærum,north,0,,,
      POINT (10.9 59.6),c,Łódź,east,30,,,
      "LINESTRING (10.1 59.5,10 59.7,10.4 59.9)",,,,,a,b,
      "LINESTRING (10.4 59.9,10.9 59.6)",,,,,,,yes
      "LINESTRING (10.9 59.6,10.5 59.4,10.1 59.5)",,,,,,,
      "LINESTRING (10.2 59.5,10.4 59.9)",,,,,,,
      "LINESTRING (10.2 59.5,10.9 59.6)",,,,,a2,c,
      """;

  @TempDir Path folder;

  @BeforeAll
  static void needsGdal() {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(dir -> Files.isExecutable(Path.of(dir, "ogr2ogr"))),
        "Install GDAL's tools");
  }

  private String run(String input, String... command) throws Exception {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  @ParameterizedTest
  @ValueSource(strings = {"leeds", "helsinki"})
  void anExtractAndItsConversionsGiveTheSameStreets(String town) throws Exception {
    String extract = BenchmarkData.path("osm/" + town + ".osm.pbf").toAbsolutePath().toString();
    byte[] sites = Files.readAllBytes(BenchmarkData.path("osm/" + town + "-sites.csv"));
    run("", "ogr2ogr", "lines.geojson", extract, "lines");
    run("", "ogr2ogr", "all.gpkg", extract);
    run("", "ogr2ogr", "-skipfailures", "all.shp.zip", extract);
    ToDoubleFunction<byte[]> tree =
        streets ->
            PlannerFiles.bestEffort(
                    PlannerFiles.read(sites, null, streets, "defaultNeed", "connected").instance())
                .cost();

    double expected = tree.applyAsDouble(Files.readAllBytes(Path.of(extract)));

    for (String file : List.of("lines.geojson", "all.gpkg", "all.shp.zip")) {
      assertThat(tree.applyAsDouble(Files.readAllBytes(folder.resolve(file))))
          .as(file)
          .isCloseTo(expected, within(0.01 * expected));
    }
  }

  /** Converts the plan's points and lines as two layers, or as one where the format has no more. */
  private byte[] convert(String driver, String file, String crs) throws Exception {
    Files.writeString(folder.resolve("plan.csv"), PLAN);
    boolean layered = !List.of("GeoJSON", "CSV").contains(driver);
    run(
        "",
        "ogr2ogr",
        "all.gpkg",
        "plan.csv",
        "-a_srs",
        "EPSG:4326",
        "-oo",
        "KEEP_GEOM_COLUMNS=NO",
        "-oo",
        "AUTODETECT_TYPE=YES");
    for (String layer : layered ? List.of("POINT", "LINESTRING") : List.<String>of()) {
      run(
          "",
          "ogr2ogr",
          "-append",
          "two.gpkg",
          "all.gpkg",
          "-nln",
          layer,
          "-nlt",
          layer,
          "-dialect",
          "OGRSQL",
          "-sql",
          "SELECT * FROM plan WHERE OGR_GEOMETRY='" + layer + "'");
    }
    run(
        "",
        "ogr2ogr",
        "-f",
        driver,
        file,
        layered ? "two.gpkg" : "all.gpkg",
        "-t_srs",
        crs,
        "-lco",
        driver.equals("CSV") ? "GEOMETRY=AS_WKT" : "ENCODING=UTF-8");
    return Files.readAllBytes(folder.resolve(file));
  }

  @ParameterizedTest
  @CsvSource({
    "GeoJSON, a.geojson, EPSG:4326, 1e-6",
    "GeoJSON, a.geojson, EPSG:3857, 1e-6",
    "CSV, a.csv, EPSG:4326, 1e-6",
    "KML, a.kml, EPSG:4326, 1e-6",
    "LIBKML, a.kml, EPSG:4326, 1e-6",
    "LIBKML, a.kmz, EPSG:4326, 1e-6",
    "GPKG, a.gpkg, EPSG:4326, 1e-6",
    "GPKG, a.gpkg, EPSG:25832, 0.4",
    "ESRI Shapefile, a.shp.zip, EPSG:4326, 1e-6",
    "ESRI Shapefile, a.shp.zip, EPSG:3857, 1e-6",
    "ESRI Shapefile, a.shp.zip, EPSG:25832, 0.4",
  })
  void everyFormatGivesTheSameOptimum(String driver, String file, String crs, double percent)
      throws Exception {
    Instance expected = read(PLAN, "costPerKm", "1000").instance();
    Instance converted = read(convert(driver, file, crs), "costPerKm", "1000").instance();
    assertThat(converted.sites()).map(Site::label).containsExactly("Ås", "Ski", "Bærum", "Łódź");
    assertThat(bestEffort(converted).cost())
        .isCloseTo(bestEffort(expected).cost(), withinPercentage(percent));
  }

  @ParameterizedTest
  @CsvSource({"GPKG, a.gpkg", "ESRI Shapefile, a.shp.zip", "LIBKML, a.kmz"})
  void aDamagedFileIsReadOrRefusedAndNothingElse(String driver, String file) throws Exception {
    byte[] whole = convert(driver, file, "EPSG:4326");
    assertThat(Damage.refusals(whole, 300)).isPositive();
  }

  @ParameterizedTest
  @EnumSource(names = {"GEOJSON", "KML", "XLSX"})
  void gdalOpensWhatWeWrite(NetworkFormat format) throws Exception {
    Instance instance = read(PLAN, "costPerKm", "1000").instance();
    Files.write(
        folder.resolve("out." + format.id()),
        format.write(instance, bestEffort(instance).network(), WeakPoints.NONE));
    assertThat(run("", "ogrinfo", "-al", "out." + format.id()))
        .contains("Bærum")
        .containsPattern("LINESTRING \\(10.1 59.5, ?10(.0)? 59.7")
        .doesNotContain("ERROR");
  }

  /**
   * Each system is given by its code, as Esri's text, and as GDAL's and ISO's without the code. The
   * points lie at the middle and towards two corners of its area.
   */
  @ParameterizedTest
  @CsvSource({
    "25832, 9, 52, 3",
    "32732, 9, -5, 3",
    "27700, -2, 54, 2",
    "2263, -73.5, 40.8, 0.2",
    "2154, 3, 46, 3",
    "27572, 2, 46, 3",
    "3035, 12, 50, 9",
    "28992, 5.3, 52, 1",
    "2056, 8, 47, 0.7",
    "31467, 9, 50, 1",
    "5070, -100, 40, 9",
    "3857, 10, 60, 9",
    "31370, 4.5, 50.7, 0.5",
    "2193, 174, -41, 3",
    "5514, 15, 49.8, 0.7",
    "5513, 15, 49.8, 0.7",
    "3414, 103.8, 1.3, 0.1",
    "4258, 10, 50, 9",
    "4149, 8, 47, 0.7",
    "2100, 23, 38.5, 2",
    "3078, -85, 44, 1",
    "7855, 147, -30, 2",
    "2048, 19, -32, 0.7",
    "3994, 170, -41, 5",
    "5880, -50, -15, 9",
    "3068, 13.4, 52.5, 0.1",
    "2180, 19, 52, 2"
  })
  void aSystemPutsPointsWhereGdalDoes(String number, double lon, double lat, double reach)
      throws Exception {
    String code = "EPSG:" + number;
    List<Position> places =
        Stream.of(-reach, 0.0, reach).map(off -> new Position(lon + off, lat + off, true)).toList();
    String input = places.stream().map(at -> at.x() + " " + at.y() + "\n").collect(joining());
    List<String> points =
        run(input, "gdaltransform", "-s_srs", "EPSG:4326", "-t_srs", code, "-output_xy")
            .lines()
            .toList();
    List<String> texts = new ArrayList<>(List.of(code));
    for (String dialect : List.of("wkt_esri", "wkt1", "wkt2")) {
      String wkt = run("", "gdalsrsinfo", "--single-line", "-o", dialect, code).strip();
      texts.add(wkt.replaceFirst(",(ID|AUTHORITY)\\[[^\\[]*$", "]"));
    }
    for (String text : texts) {
      Crs crs = Crs.parse(text).orElseThrow(() -> new AssertionError(text));
      for (int at = 0; at < places.size(); at++) {
        String[] xy = points.get(at).split(" ");
        Position point =
            new Position(Double.parseDouble(xy[0]), Double.parseDouble(xy[1]), crs.isGeographic());
        assertThat(GisFiles.metres(crs.to(Crs.WGS84).apply(point), places.get(at)))
            .as(text)
            .isLessThan(5);
      }
    }
  }
}
