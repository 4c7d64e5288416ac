package org.twinpath.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.twinpath.format.GisFiles.asked;
import static org.twinpath.format.PlannerFiles.bestEffort;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.model.CostBreakdown;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.LinkDetails;
import org.twinpath.solver.SolveResult;
import org.twinpath.testing.BenchmarkData;
import org.twinpath.testing.OsmMap;

/** Exports of a map as streets. Two sites lie 300 m apart, and 1,100 m apart by the road. */
class OpenStreetMapTest {
  private static final String SITES =
      "id,lon,lat\n" + OsmMap.site("a", -10, 0) + "\n" + OsmMap.site("b", 310, 0);
  private static final String SHORT_CUT = "0 0, 150 0, 300 0";
  private static final double BY_ROAD = 1.12;
  private static final double BY_SHORT_CUT = 0.32;

  private static OsmMap road() {
    return new OsmMap().way("highway=residential;name=Loop Road", "0 0, 0 400, 300 400, 300 0");
  }

  private static ParsedInstance read(Object streets, String... options) {
    return PlannerFiles.read(
        SITES,
        null,
        streets,
        Stream.concat(Stream.of("defaultNeed", "connected"), Stream.of(options))
            .toArray(String[]::new));
  }

  private static double cost(Object streets, String... options) {
    return bestEffort(read(streets, options).instance()).cost();
  }

  private static List<Object> exports(OsmMap map) {
    return List.of(
        map.pbf(),
        map.xml(),
        map.overpass(true),
        map.overpass(false),
        map.geoJson(true),
        map.geoJson(false),
        String.join("\n", map.features(true)));
  }

  private static void assertCosts(OsmMap map, double cost, String... options) {
    assertThat(exports(map))
        .allSatisfy(file -> assertThat(cost(file, options)).isCloseTo(cost, withinPercentage(0.1)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "waterway=stream",
        "railway=rail",
        "power=line",
        "boundary=administrative",
        "building=yes",
        "barrier=fence",
        "highway=proposed",
        "highway=construction",
        "highway=motorway",
        "highway=motorway_link",
        "highway=corridor",
        "highway=primary;tunnel=yes",
        "highway=pedestrian;area=yes",
        "highway=footway;indoor=yes"
      })
  void whatIsNoStreetIsLeftOutAndCounted(String tags) {
    OsmMap map = road().way(tags, SHORT_CUT);

    assertCosts(map, BY_ROAD);
    assertThat(read(map.pbf()).notes())
        .singleElement()
        .satisfies(note -> assertThat(note.code()).isEqualTo("left-out"))
        .satisfies(note -> assertThat(note.message()).endsWith("(1)."));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "highway=footway",
        "highway=track;tunnel=no",
        "highway=tertiary;railway=tram",
        "highway=service;maxweight=7.5",
        "highway=path;length=35;distance=4;width=2;fee=yes;source=survey;destination=Ulm"
      })
  void roadsAndPathsCostTheirLengthWhateverTheirOtherTags(String tags) {
    assertCosts(road().way(tags, SHORT_CUT), BY_SHORT_CUT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "highway=primary # highway=primary:2000 # 620",
        "highway=primary # highway=primary:9000 # 1120",
        "highway=footway # highway=footway|path:forbidden # 1120",
        "highway=footway # highway=residential:allowed,highway=*:forbidden # 1120",
        "highway=path;surface=sett # highway=path:500,surface=sett:2000 # 620",
        "highway=path;surface=sett # surface=sett:2000,highway=path:500 # 620",
        "highway=path;surface=sett # surface=sett:forbidden,highway=path:500 # 1120",
        "highway=motorway # highway=motorway:2000 # 620",
        "highway=motorway;surface=asphalt # surface=asphalt:2000,highway=*:1000 # 1120",
        "highway=primary;tunnel=yes # highway=primary:2000 # 1120",
        "highway=primary;tunnel=yes # tunnel=yes:allowed # 320",
        "railway=rail # railway=rail:500,highway=trunk:9000 # 170",
      })
  void streetPricesPriceForbidAndAdmitKinds(String tags, String prices, double cost) {
    assertCosts(road().way(tags, SHORT_CUT), cost, "costPerKm", "1000", "streetPrices", prices);
  }

  @Test
  void streetPricesThatCannotBeMeantAreRefused() {
    byte[] map = road().way("highway=primary", SHORT_CUT).pbf();

    for (String prices : List.of("highway=primry:5", "hihgway=primary:5")) {
      asked("unused-option", () -> read(map, "costPerKm", "1", "streetPrices", prices));
    }
    asked("decimal", () -> read(map, "costPerKm", "1", "streetPrices", "highway=primary:120.000"));
    assertThat(asked("cost", () -> read(map, "streetPrices", "highway=primary:5")).message())
        .contains("residential", "costPerKm");
    for (String prices :
        List.of(
            "highway=primary:120,000",
            "primary:5",
            "highway=primary:-1",
            "highway=primary:1,highway=primary:2")) {
      assertThatThrownBy(() -> read(map, "costPerKm", "1", "streetPrices", prices))
          .hasMessageContaining("In the option streetPrices");
    }
    asked(
        "unused-option",
        () ->
            PlannerFiles.read(
                SITES, null, null, "defaultNeed", "connected", "streetPrices", "highway=path:1"));
  }

  @Test
  void theQuantitiesOfEachKindAddUp() {
    OsmMap map =
        new OsmMap()
            .way("highway=primary", "0 0, 100 0")
            .way("highway=path;surface=sett", "100 0, 300 0");
    Instance instance =
        read(map.pbf(), "costPerKm", "1000", "streetPrices", "surface=sett:3000").instance();

    List<CostBreakdown.OfKind> kinds =
        CostBreakdown.byKind(instance, bestEffort(instance).network());

    assertThat(kinds)
        .map(
            kind ->
                kind.kind()
                    + " "
                    + Math.round(1000 * kind.kilometres())
                    + " "
                    + Math.round(kind.cost()))
        .containsExactly("path, surface=sett 200 600", "primary 100 100", "drop 20 20");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bridge=yes", "layer=1", "bridge=viaduct;layer=2"})
  void aBridgeLandsAtItsEndsAndStaysApartFromTheRoadBelow(String level) {
    OsmMap whole =
        road()
            .way("highway=path", "0 0, 150 0, 160 0")
            .way("highway=path;" + level, "150 -90, 150 0, 150 90")
            .way("highway=path", "150 -90, 300 -90, 300 0");
    OsmMap split =
        road()
            .way("highway=path", "0 0, 150 0")
            .way("highway=path", "150 0, 160 0")
            .way("highway=path;" + level, "150 -90, 150 0")
            .way("highway=path;" + level, "150 0, 150 90")
            .way("highway=path", "150 -90, 300 -90, 300 0");
    OsmMap landing =
        road()
            .way("highway=path", "0 0, 150 0, 160 0")
            .way("highway=path;" + level, "150 0, 150 -90")
            .way("highway=path", "150 -90, 300 -90, 300 0");

    assertCosts(whole, BY_ROAD);
    assertCosts(split, BY_ROAD);
    assertCosts(landing, 0.5);
  }

  @Test
  void aDropDoesNotClimbToABridge() {
    assertCosts(
        road()
            .way("highway=path;bridge=yes", "0 400, -12 300, -12 -300")
            .way("highway=path", "-12 -300, -90 -300"),
        BY_ROAD);
  }

  @Test
  void aMapsOwnJunctionsAreTrustedWhereADrawingRaisesQuestions() {
    OsmMap gap = road().way("highway=path", "0 0, 296 0");
    OsmMap crossing = road().way("highway=path", "0 0, 250 50, 350 50");
    OsmMap twoNodes =
        road()
            .way("highway=path", "0 0, 150 0, 150 -50")
            .way("highway=path", "300 0, 150.0 0, 100 60");

    assertThat(
            List.of(gap.pbf(), gap.geoJson(true), crossing.pbf(), twoNodes.pbf(), twoNodes.xml()))
        .allSatisfy(file -> assertThat(cost(file)).isCloseTo(BY_ROAD, within(0.001)));
    asked("gaps", () -> read(gap.geoJson(false)));
    asked("crossings", () -> read(crossing.geoJson(false)));
    assertThat(cost(gap.pbf(), "gapTolerance", "5")).isCloseTo(BY_SHORT_CUT, within(0.001));
  }

  @Test
  void aWayIsNotDrawnAcrossTheNodesThatAnExtractLacks() {
    String clipped =
        road().way("highway=path", SHORT_CUT).xml().replaceFirst("<node id=\"5\".*\n", "");

    assertThat(cost(clipped)).isCloseTo(BY_ROAD, within(0.001));
  }

  @Test
  void tagsAreFoundWhereGdalGeofabrikAndOsmnxPutThem() {
    String road = "\"LINESTRING (10 50, 10 50.0035973, 10.0041973 50.0035973, 10.0041973 50)\"";
    String cut = "\"LINESTRING (10 50, 10.0041973 50)\"";
    String cutShort = ("\"note\"=>\"" + "x".repeat(300)).substring(0, 254).replace("\"", "\"\"");

    assertThat(
            Stream.of(
                "wkt,osm_id,highway,other_tags\n%s,1,residential,\n%s,2,primary,\"\"\"lit\"\"=>\"\"no\"\",\"\"tunnel\"\"=>\"\"yes\"\"\"",
                "wkt,osm_id,highway,z_order,other_tags\n%s,1,residential,3,\n%s,2,primary,-13,\""
                    + cutShort
                    + "\"",
                "wkt,osm_id,highway,name\n%s,1,residential,\n%s,2,,Old Wall",
                "wkt,osm_id,fclass,tunnel\n%s,1,track_grade2,F\n%s,2,primary,T",
                "wkt,osm_id,HIGHWAY\n%s,1,Residential\n%s,2,Motorway",
                "wkt,osm_id,fclass\n%s,1,residential\n%s,2,rail",
                "wkt,osmid,highway\n%s,1,\"['residential', 'path']\"\n%s,2,\"['trunk', 'motorway_link']\""))
        .allSatisfy(
            table ->
                assertThat(cost(table.formatted(road, cut))).isCloseTo(BY_ROAD, within(0.001)));
    String nested =
        road()
            .way("waterway=river", SHORT_CUT)
            .geoJson(false)
            .replaceAll("\"properties\": (\\{.*?})", "\"properties\": {\"tags\": $1}");
    assertThat(cost(nested)).isCloseTo(BY_ROAD, within(0.001));
  }

  @ParameterizedTest
  @CsvSource({
    "subtype=road;class=residential, subtype=rail;class=standard_gauge",
    "MTFCC=S1400, MTFCC=R1011",
    "Art=Strasse, Art=river",
    "highway=residential, name=Mill Brook"
  })
  void otherKindsOfLineRaiseAQuestionWhoseFirstAnswerLeavesThemOut(String road, String other) {
    String map =
        new OsmMap().way(road, "0 0, 0 400, 300 400, 300 0").way(other, SHORT_CUT).geoJson(false);

    String prices = asked("street-kinds", () -> read(map)).answers().get(0).get("streetPrices");

    assertThat(cost(map, "streetPrices", prices)).isCloseTo(BY_ROAD, within(0.001));
    assertThat(cost(map, "accept", "street-kinds")).isCloseTo(BY_SHORT_CUT, within(0.001));
  }

  @Test
  void aPlannersOwnFieldsCountOnAnExport() {
    assertThat(cost(road().way("railway=rail;existing=yes", SHORT_CUT).geoJson(true)))
        .isCloseTo(0.02, within(0.001));
    assertThat(cost(road().way("highway=path;forbidden=yes", SHORT_CUT).geoJson(true)))
        .isCloseTo(BY_ROAD, within(0.001));
    String priced = road().way("waterway=stream;cost=100", SHORT_CUT).geoJson(true);
    asked("street-kinds", () -> read(priced, "costPerKm", "1000"));
    assertThat(cost(priced, "costPerKm", "1000", "streetPrices", "waterway=stream:allowed"))
        .isCloseTo(120, within(0.1));
    assertThat(
            cost(
                road().way("highway=motorway;cost=100", SHORT_CUT).geoJson(true),
                "costPerKm",
                "1000"))
        .isCloseTo(120, within(0.1));
    asked(
        "unread-field",
        () -> read(road().way("highway=path;Capex EUR=9000", SHORT_CUT).geoJson(true)));
    asked(
        "cost",
        () -> read(new OsmMap().way("cost=0.0042", SHORT_CUT).geoJson(false), "costPerKm", "1000"));
  }

  @Test
  void streetLayersChoosesAmongLayersThatNoTagTellsApart() {
    byte[] layers =
        PlannerFiles.zip(
            "roads.geojson",
                new OsmMap().way("name=A", "0 0, 0 400, 300 400, 300 0").geoJson(false),
            "brooks.geojson", new OsmMap().way("name=B", SHORT_CUT).geoJson(false));

    assertThat(asked("layers", () -> read(layers)).message()).contains("streetLayers=roads");
    assertThat(cost(layers, "streetLayers", "roads")).isCloseTo(BY_ROAD, within(0.001));
  }

  @Test
  void aMapMayBePackedAndIsNoFileOfSites() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream bzip2 = new BZip2CompressorOutputStream(packed)) {
      bzip2.write(PlannerFiles.bytes(road().xml()));
    }

    assertThat(cost(packed.toByteArray())).isCloseTo(BY_ROAD, within(0.001));
    assertThatThrownBy(() -> PlannerFiles.read(road().pbf(), null, null))
        .hasMessageContaining("as the file of streets");
  }

  @Test
  void anIncompleteMapIsRefused() {
    String timedOut =
        road()
            .overpass(true)
            .replaceFirst("]}$", "], \"remark\": \"runtime error: Query timed out\"}");
    byte[] pbf = road().pbf();

    assertThatThrownBy(() -> read(timedOut)).hasMessageContaining("did not finish");
    assertThatThrownBy(() -> read(road().xml().replaceAll("<node.*", "")))
        .hasMessageContaining("out geom");
    assertThatThrownBy(() -> read(new OsmMap().way("railway=rail", SHORT_CUT).pbf()))
        .hasMessageContainingAll("no street", "railways (1)");
    for (int length = 1; length < pbf.length; length++) {
      byte[] cut = Arrays.copyOf(pbf, length);
      assertThatThrownBy(() -> read(cut)).isInstanceOf(InvalidInputException.class);
    }
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      byte[] damaged = pbf.clone();
      damaged[random.nextInt(damaged.length)] ^= (byte) (1 + random.nextInt(255));
      try {
        assertThat(read(damaged).instance().linkCount()).isEqualTo(3);
      } catch (InvalidInputException refusal) {
        assertThat(refusal.getMessage()).contains("file of streets");
      }
    }
  }

  @Test
  void aRealExtractGivesADesignOnRoadsAndPaths() throws IOException {
    Instance instance =
        PlannerFiles.read(
                Files.readAllBytes(BenchmarkData.path("osm/leeds-sites.csv")),
                null,
                Files.readAllBytes(BenchmarkData.path("osm/leeds.osm.pbf")))
            .instance();

    SolveResult result = bestEffort(instance);

    assertThat(result.status()).isEqualTo(SolveResult.Status.OPTIMAL);
    assertThat(result.network().links())
        .map(instance::detailsOf)
        .filteredOn(link -> !link.kind().equals(LinkDetails.DROP))
        .isNotEmpty()
        .allSatisfy(
            link ->
                assertThat(link.attributes()).containsKey("highway").doesNotContainKey("tunnel"));
  }
}
