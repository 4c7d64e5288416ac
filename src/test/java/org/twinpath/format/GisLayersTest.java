package org.twinpath.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.twinpath.format.GisFiles.asked;
import static org.twinpath.format.GisFiles.dbf;
import static org.twinpath.format.GisFiles.geoJson;
import static org.twinpath.format.GisFiles.notes;
import static org.twinpath.format.GisFiles.shp;
import static org.twinpath.format.GisFiles.shx;
import static org.twinpath.format.PlannerFiles.cost;
import static org.twinpath.format.PlannerFiles.ids;
import static org.twinpath.format.PlannerFiles.zip;
import static org.twinpath.format.Samples.read;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;
import org.twinpath.format.internal.geo.FeatureGeometry;
import org.twinpath.model.Position;

/** Which features of a GIS file are sites and links, and what becomes of the rest. */
class GisLayersTest {
  private static final String[] SCHOOLS = {
    "name=a;kind=school|Point [0, 0]",
    "name=b;kind=school|Point [300, 0]",
    "name=c;kind=school|Point [0, 400]"
  };
  private static final String RING = "|LineString [[0, 0], [300, 0], [0, 400], [0, 0]]";
  private static final String UTM = "EPSG:32631";

  @TempDir Path folder;

  private static String schoolsAnd(String... more) {
    return geoJson(UTM, Stream.concat(Stream.of(SCHOOLS), Stream.of(more)).toArray(String[]::new));
  }

  private static String square(String fields, int from, int to) {
    return fields
        + "|Polygon [[[F, F], [T, F], [T, T], [F, T], [F, F]]]"
            .replace("F", "" + from)
            .replace("T", "" + to);
  }

  @Test
  void aSmallPolygonOfThePointsKindIsASite() {
    assertThat(ids(read(schoolsAnd(square("name=d;kind=school", 500, 510))))).endsWith("c", "d");
    String campus = schoolsAnd(square("name=d;need=protected", 500, 900));
    assertThat(ids(read(campus, "defaultNeed", "protected"))).contains("d");
  }

  @Test
  void anOutlineOrABoundaryIsNoSite() {
    ParsedInstance parsed =
        read(schoolsAnd(square("name=yard;kind=school", -5, 5), square("name=town", -900, 900)));
    assertThat(ids(parsed)).containsExactly("a", "b", "c");
    assertThat(notes(parsed)).contains("outlines");
    String buildings =
        geoJson(
            UTM,
            square("name=town", -9, 90),
            square("name=a", 0, 5),
            square("name=b", 20, 25),
            square("name=c", 60, 65));
    assertThat(ids(read(buildings))).containsExactly("a", "b", "c");
  }

  @Test
  void anyOtherPolygonIsAskedAbout() {
    String file = schoolsAnd(square("name=pond", 500, 510), square("name=town", -900, 900));
    assertThat(asked("polygons", () -> read(file)).answers())
        .containsExactly(Map.of("polygons", "sites"), Map.of("polygons", "skip"));
    assertThat(ids(read(file, "polygons", "sites"))).containsExactly("a", "b", "c", "pond");
    assertThat(ids(read(file, "polygons", "skip"))).containsExactly("a", "b", "c");
    assertThat(ids(PlannerFiles.read(schoolsAnd(), null, schoolsAnd(RING, square("", 500, 510)))))
        .filteredOn(id -> !id.startsWith("junction"))
        .containsExactly("a", "b", "c");
  }

  @Test
  void severalPointsInOneFeatureAreAskedAbout() {
    String file = schoolsAnd("name=d|MultiPoint [[5, 5], [9, 9]]");
    asked("unread-part", () -> read(file));
    assertThat(ids(read(file, "accept", "unread-part"))).hasSize(3);
    assertThat(ids(read(schoolsAnd("name=d|MultiPoint [[5, 5], [5, 5]]")))).hasSize(4);
  }

  @Test
  void aFeatureWithoutAShapeIsASiteOnlyIfALinkCanReachIt() {
    String unreachable = schoolsAnd(RING, "name=d|");
    asked("no-shape", () -> read(unreachable));
    assertThat(ids(read(unreachable, "accept", "no-shape"))).hasSize(3);
    String named = schoolsAnd("name=d|", "from=a;to=d;cost=7|", "from=b;to=c;cost=9|");
    assertThat(cost(read(named), "a", "d")).isEqualTo(7);
  }

  /** The .shx names these records of the lines. */
  private static byte[] shapefiles(byte[] lines, int rows, int... records) throws Exception {
    return zip(
        "sites.shp",
        shp("POINT (0 0)", "POINT (300 0)", "POINT (0 400)"),
        "sites.dbf",
        dbf("UTF-8", 0, 5, "a", "b", "c"),
        "sites.prj",
        UTM,
        "ducts.shp",
        lines,
        "ducts.dbf",
        dbf("UTF-8", 0, 5, "x".repeat(rows).split("")),
        "ducts.prj",
        UTM,
        records.length == 0 ? "README" : "ducts.shx",
        shx(lines, records));
  }

  @Test
  void aNullShapeAmongLinesIsLeftOut() throws Exception {
    byte[] lines = shp("LINESTRING (0 0, 300 0)", "LINESTRING EMPTY", "LINESTRING (0 0, 0 400)");
    ParsedInstance parsed = read(shapefiles(lines, 3));
    assertThat(ids(parsed)).containsExactly("a", "b", "c");
    assertThat(notes(parsed)).contains("empty-features");
  }

  @Test
  void theIndexFindsAShapeThatAnEditorMoved() throws Exception {
    byte[] lines =
        shp(
            "LINESTRING (0 0, 300 0)",
            "LINESTRING (0 0, 0 400)",
            "LINESTRING (0 0, 150 -200, 300 0)");
    assertThat(cost(read(shapefiles(lines, 2, 2, 1)), "a", "b")).isEqualTo(500);
    assertThatThrownBy(() -> read(shapefiles(lines, 2))).hasMessageContaining(".shx");
  }

  @Test
  void twoLayersOfSitesAreAskedAbout() {
    byte[] file =
        zip("new.geojson", schoolsAnd(), "old.geojson", geoJson(UTM, "name=d|Point [9, 9]"));
    assertThat(asked("layers", () -> read(file)).answers()).contains(Map.of("sheet", "new"));
    assertThat(ids(read(file, "sheet", "new"))).hasSize(3);
    assertThat(ids(read(file, "accept", "layers"))).hasSize(4);
  }

  @Test
  void anUnreadFileOfAnArchiveIsAskedAboutUnlessItHoldsNoData() {
    byte[] file = zip("sites.geojson", schoolsAnd(), "links.gml", "graph [ ]");
    assertThat(asked("unread-part", () -> read(file)).message()).contains("links.gml");
    assertThat(ids(read(file, "accept", "unread-part"))).hasSize(3);
    assertThat(notes(read(file, "sheet", "sites"))).contains("unread-files");
    assertThat(ids(read(zip("sites.geojson", schoolsAnd(), "sites.sld", "<a/>")))).hasSize(3);
  }

  /** Three sites in a system with heights, and whatever these statements add. */
  private byte[] geoPackage(String... more) throws Exception {
    Path file = Files.createTempFile(folder, "plan", ".gpkg");
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement sql = database.createStatement()) {
      sql.executeUpdate(
          """
          CREATE TABLE gpkg_spatial_ref_sys AS SELECT 7 srs_id, 'EPSG' organization,
            4937 organization_coordsys_id, 'undefined' definition;
          CREATE TABLE gpkg_geometry_columns AS SELECT 'sites' table_name, 'geom' column_name, 7 srs_id;
          CREATE TABLE gpkg_contents AS SELECT 'sites' table_name;
          CREATE TABLE sites (name, geom);
          """);
      for (String site : new String[] {"a 7 50", "b 7 51", "c 8 50"}) {
        String point = hex("POINT (" + site.substring(2) + ")", 0);
        sql.executeUpdate(
            "INSERT INTO sites VALUES ('%c', x'4750000000000000%s')"
                .formatted(site.charAt(0), point));
      }
      sql.executeUpdate(String.join(";", more) + "; SELECT 1");
    }
    return Files.readAllBytes(file);
  }

  @Test
  void aViewCountsOnlyIfItIsChosen() throws Exception {
    byte[] file =
        geoPackage(
            "CREATE VIEW later AS SELECT * FROM sites",
            "INSERT INTO gpkg_contents VALUES ('later')",
            "INSERT INTO gpkg_geometry_columns VALUES ('later', 'geom', 7)");
    assertThat(asked("unread-part", () -> read(file)).message()).contains("\"later\"", "view");
    assertThat(cost(read(file, "sheet", "sites"), "a", "b")).isBetween(111.1, 111.3);
    assertThatThrownBy(() -> read(file, "sheet", "later")).hasMessageContaining("view");
  }

  @Test
  void aPlainTableOfNeedsIsAskedAbout() throws Exception {
    byte[] file =
        geoPackage("CREATE TABLE plan (name, need)", "INSERT INTO gpkg_contents VALUES ('plan')");
    asked("unread-part", () -> read(file));
    assertThat(ids(read(file, "accept", "unread-part"))).hasSize(3);
  }

  private static String hex(String wkt, int srid) throws Exception {
    Geometry geometry = new WKTReader().read(wkt);
    geometry.setSRID(srid);
    return WKBWriter.toHex(new WKBWriter(3, srid == 0 ? 1 : 2, srid != 0).write(geometry));
  }

  /** A collection of one member, by the number of its type. */
  private static String around(int type, String member) {
    return HexFormat.of()
            .formatHex(ByteBuffer.allocate(9).put((byte) 0).putInt(type).putInt(1).array())
        + member;
  }

  @Test
  void straightLinesAreReadInTheTypesOfCurvesAndArcsAreRefused() throws Exception {
    String ring = hex("LINESTRING (0 0, 4 0, 4 2, 0 2, 0 0)", 0);
    FeatureGeometry line = FeatureGeometry.ofWkt(around(11, around(9, ring)), "Here").orElseThrow();
    assertThat(line.parts().part(0)).containsExactly(0, 0, 4, 0, 4, 2, 0, 2, 0, 0);
    FeatureGeometry area =
        FeatureGeometry.ofWkt(around(12, around(10, around(9, ring))), "Here").orElseThrow();
    assertThat(area.centre(false)).isEqualTo(new Position(2, 1, false));
    assertThatThrownBy(() -> FeatureGeometry.ofWkt(around(9, around(8, ring)), "Here"))
        .hasMessageContaining("curves");
  }

  @ParameterizedTest
  @CsvSource({"POINT Z (4 2 99)", "'POLYGON ((0 0, 8 0, 8 4, 0 4, 0 0), (1 1, 2 1, 2 2, 1 1))'"})
  void aCellMayHoldHexadecimalOrQuotedText(String wkt) throws Exception {
    String quoted = "'SRID=4326;" + wkt.replaceFirst(", \\(1 1.*", ")") + "'";
    for (String cell : new String[] {hex(wkt, 4326), "\\x" + hex(wkt, 4326), quoted}) {
      assertThat(FeatureGeometry.isWkt(cell)).as(cell).isTrue();
      assertThat(FeatureGeometry.sridOfWkt(cell)).contains("4326");
      assertThat(FeatureGeometry.ofWkt(cell, "Here").orElseThrow().centre(true))
          .isEqualTo(new Position(4, 2, true));
    }
    assertThat(FeatureGeometry.sridOfWkt(hex(wkt, 0))).isEmpty();
    assertThat(FeatureGeometry.isWkt("0123456789abcdef0123456789abcdef")).isFalse();
  }
}
