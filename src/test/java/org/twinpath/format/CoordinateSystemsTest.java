package org.twinpath.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.twinpath.format.GisFiles.asked;
import static org.twinpath.format.GisFiles.geoJson;
import static org.twinpath.format.GisFiles.metres;
import static org.twinpath.format.PlannerFiles.cost;
import static org.twinpath.format.Samples.read;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.model.Details;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Position;
import org.twinpath.model.WeakPoints;
import org.twinpath.testing.BenchmarkData;

/** A coordinate system is placed where PROJ has it, or is refused by its name. */
class CoordinateSystemsTest {
  private static final String TRANSVERSE =
      """
      PROJCS["Grid",GEOGCS["GCS_Own",DATUM["%s",SPHEROID["Any",%s]%s],PRIMEM["Greenwich",0.0],\
      UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],\
      PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],\
      PARAMETER["Central_Meridian",24.0],PARAMETER["Scale_Factor",0.9996],\
      PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]""";
  private static final String GRS80 = "6378137.0,298.257222101";
  private static final String UNSHIFTABLE = TRANSVERSE.formatted("D_Own", "6377397.155,299.15", "");

  private static final String[] TRIANGLE = {
    "name=a|Point [500000, 4200000]",
    "name=b|Point [503000, 4204000]",
    "name=c|Point [500000, 4201000]"
  };
  private static final String AS_TABLE =
      "id,x,y\na,500000,4200000\nb,503000,4204000\nc,500000,4201000\n";

  private static Position placed(String system, double x, double y) {
    Crs crs = Crs.parse(system).orElseThrow();
    return crs.to(Crs.WGS84).apply(new Position(x, y, crs.isGeographic()));
  }

  /** The coordinates are those that PROJ 9.1 gives for the longitude and the latitude. */
  @ParameterizedTest
  @CsvSource({
    "EPSG:5514, 14.42, 50.09, -742860, -1042721",
    "EPSG:5513, 14.42, 50.09, 1042721, 742860",
    "EPSG:27700, -1.55, 53.8, 429737, 433838",
    "EPSG:28992, 4.9, 52.37, 121819, 487014",
    "EPSG:31467, 8.68, 50.11, 3477185, 5552691",
    "EPSG:2056, 7.45, 46.95, 2600865, 1199880",
    "EPSG:2154, 2.35, 48.86, 652311, 6862415",
    "EPSG:2263, -73.99, 40.75, 987021, 212522",
    "EPSG:7855, 144.96, -37.81, 320423, 5813305",
    "EPSG:3994, 174.78, -41.29, 6291629, -3799409",
    "EPSG:5880, -47.88, -15.79, 5655638, 8244066",
    "EPSG:3035, 16.37, 48.21, 4793982, 2808915",
    "ESRI:102719, -78.64, 35.78, 2106778, 739010"
  })
  void aCodePutsAPointWhereProjDoes(String code, double lon, double lat, double x, double y) {
    Position expected = new Position(lon, lat, true);
    assertThat(metres(placed(code, x, y), expected)).isLessThan(5);
    Position back = Crs.WGS84.to(Crs.parse(code).orElseThrow()).apply(expected);
    assertThat(Math.hypot(back.x() - x, back.y() - y)).isLessThan(15);
  }

  @Test
  void textWithoutACodeTakesTheShiftOfItsDatum() {
    Position greek = placed("EPSG:2100", 500000, 4200000);
    String heights = ",VERTCS[\"Sea\",VDATUM[\"Sea\"],UNIT[\"Meter\",1.0]]";
    for (String text :
        List.of(
            TRANSVERSE.formatted("D_GGRS_1987", GRS80, "") + heights,
            TRANSVERSE.formatted("D_Own", GRS80, ",TOWGS84[-199.87,74.79,246.62,0,0,0,0]"))) {
      assertThat(metres(placed(text, 500000, 4200000), greek)).as(text).isLessThan(1);
    }
    assertThat(metres(placed(TRANSVERSE.formatted("D_Own", GRS80, ""), 500000, 4200000), greek))
        .isGreaterThan(300);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:1",
        "EPSG:8857",
        "EPSG:4807",
        "+proj=merc +lat_ts=41 +datum=WGS84",
        "+proj=utm +zone=32 +ellps=bessel",
        "+proj=utm +zone=32 +datum=WGS84 +units=ch"
      })
  void aSystemThatCannotBePlacedIsAskedAboutByName(String system) {
    String file = geoJson(system, TRIANGLE);
    Question question = asked("crs", () -> read(file));
    assertThat(question.message()).contains(system);
    assertThat(question.answers()).containsExactly(Map.of("crs", ""), Map.of("crs", "plane"));
    assertThat(cost(read(file, "crs", "plane"), "a", "b")).isEqualTo(5000);
    assertThat(read(file, "crs", "EPSG:32635").instance().details().crs()).isEqualTo("EPSG:32635");
  }

  @Test
  void aDatumWithoutAShiftOrWithAFileIsRefused() {
    assertThat(Crs.parse(UNSHIFTABLE)).isEmpty();
    String sound = TRANSVERSE.formatted("D_Own", GRS80, "");
    assertThat(Crs.parse(sound.replace("24.0]", "24.0],PARAMETERFILE[\"Grid\",\"a.gsb\"]")))
        .isEmpty();
    assertThat(Crs.parse(sound.replace("24.0]", "\"a.gsb\"]"))).isEmpty();
    String farFromBritain = geoJson("EPSG:27700", TRIANGLE);
    assertThat(asked("crs", () -> read(farFromBritain)).message()).contains("EPSG:27700");
    assertThat(cost(read(farFromBritain, "crs", "EPSG:32635"), "a", "b")).isEqualTo(5000);
  }

  @Test
  void theOptionOverridesTheSystemOfTheSites() {
    Instance instance = read(geoJson("EPSG:3857", TRIANGLE), "crs", "EPSG:32635").instance();
    assertThat(instance.details().crs()).isEqualTo("EPSG:32635");
    assertThat(instance.cost(0, 1)).isEqualTo(5000);
    assertThat(cost(read(geoJson("EPSG:4326", TRIANGLE), "crs", "EPSG:32635"), "a", "b"))
        .isEqualTo(5000);
  }

  /** The way from a to b by a corner, of 7 km, in a system and under a name for it. */
  private static String corner(String system, String stated) {
    List<String> points =
        Stream.of(new int[] {0, 0}, new int[] {3000, 0}, new int[] {3000, 4000})
            .map(at -> new Position(500000 + at[0], 4200000 + at[1], false))
            .map(Crs.parse("EPSG:32635").orElseThrow().to(Crs.parse(system).orElseThrow()))
            .map(at -> "[" + at.x() + ", " + at.y() + "]")
            .toList();
    return geoJson(stated, "from=a;to=b|LineString " + points, "from=a;to=c|");
  }

  private static double cornerCost(String sites, String links, String crs) {
    return cost(PlannerFiles.read(sites, links, null, "crs", crs, "costPerKm", "1"), "a", "b");
  }

  @Test
  void theOptionIsForWhicheverFileLacksASystem() {
    for (String links : List.of(corner("EPSG:3857", "EPSG:3857"), corner("EPSG:4326", ""))) {
      assertThat(cornerCost(AS_TABLE, links, "EPSG:32635")).isCloseTo(7, within(1e-3));
    }
    String sites = geoJson("EPSG:32635", TRIANGLE);
    for (String links : List.of(corner("EPSG:3857", "EPSG:1"), corner("EPSG:3857", ""))) {
      assertThat(cornerCost(sites, links, "EPSG:3857")).isCloseTo(7, within(1e-3));
    }
  }

  @Test
  void streetsInAnUnknownSystemDoNotTakeThatOfTheSites() {
    String street = "|LineString [[500000, 4200000], [500000, 4201000], [503000, 4204000]]";
    String sites = geoJson("EPSG:32635", TRIANGLE);
    asked("crs", () -> PlannerFiles.read(sites, null, geoJson("EPSG:1", street)));
    assertThat(PlannerFiles.read(sites, null, geoJson("", street)).instance().details().crs())
        .isEqualTo("EPSG:32635");
  }

  @Test
  void aStoredInstanceKeepsASystemThatIsRefusedOnInput() {
    for (String system : List.of(UNSHIFTABLE, "EPSG:27200")) {
      Instance read = read(AS_TABLE, "crs", "plane").instance();
      Instance stored =
          read.withDetails(new Details(null, system, Double.NaN, List.of(), Map.of(), Map.of()));
      Network network = Network.of(stored, List.of(new Link(0, 1)));
      assertThat(Drawing.inDegrees(stored).isGeographic()).isTrue();
      assertThat(new String(NetworkFormat.KML.write(stored, network, WeakPoints.NONE), UTF_8))
          .contains("<Point>");
      assertThat(new String(NetworkFormat.GEOJSON.write(stored, network, WeakPoints.NONE), UTF_8))
          .contains("[503000,4204000]")
          .containsAnyOf("D_Own", "27200");
    }
  }

  @Test
  void aSampleOfTheSweepIsPlacedRightOrRefused() throws IOException {
    sweep(15);
  }

  @Test
  @Tag("slow")
  void allOfTheSweepIsPlacedRightOrRefused() throws IOException {
    sweep(1);
  }

  /** Where the table says that Proj4J agrees with PROJ, Proj4J gives the point's coordinates. */
  private static void sweep(int step) throws IOException {
    List<String[]> rows =
        Files.readAllLines(BenchmarkData.path("misreads/crs-sweep.tsv")).stream()
            .map(row -> row.split("\t"))
            .filter(row -> row[6].matches("[01]\\.\\d"))
            .toList();
    CRSFactory systems = new CRSFactory();
    int placed = 0;
    for (int at = 0; at < rows.size(); at += step) {
      String[] row = rows.get(at);
      Position expected =
          new Position(Double.parseDouble(row[3]), Double.parseDouble(row[4]), true);
      ProjCoordinate xy =
          new BasicCoordinateTransform(
                  systems.createFromName("EPSG:4326"), systems.createFromName(row[0]))
              .transform(new ProjCoordinate(expected.x(), expected.y()), new ProjCoordinate());
      String point = "|Point [%s, %s]".formatted(xy.x, xy.y);
      String file =
          geoJson(
              row[0],
              "id=a" + point,
              "id=b" + point,
              "id=c" + point,
              "from=a;to=b;cost=1|",
              "from=b;to=c;cost=2|");
      try {
        Position found = Drawing.inDegrees(read(file).instance()).site(0).position();
        assertThat(metres(found, expected)).as(row[0]).isLessThan(5);
        placed++;
      } catch (OpenQuestionsException refusal) {
        assertThat(refusal.getMessage()).contains(row[0]);
      }
    }
    assertThat(placed).isGreaterThan(rows.size() / step * 4 / 5);
  }
}
