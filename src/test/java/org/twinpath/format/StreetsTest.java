package org.twinpath.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.twinpath.format.PlannerFiles.bestEffort;
import static org.twinpath.format.PlannerFiles.cost;
import static org.twinpath.format.PlannerFiles.ids;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.twinpath.model.Instance;
import org.twinpath.model.Position;
import org.twinpath.model.Site;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.solver.Solver;

/**
 * Sites and streets as two files. Coordinates are metres, a metre costs 1, and each site has one
 * drop.
 */
class StreetsTest {
  private static final String BLOCK = "0 0, 100 0, 100 100, 0 100, 0 0";

  private static ParsedInstance plan(String sites, List<String> streets, String... more) {
    String lines =
        streets.stream()
            .map(line -> "\"LINESTRING (" + line + ")\",Main Street\n")
            .collect(Collectors.joining());
    String[] options =
        Stream.concat(
                Stream.of(
                    "crs",
                    "plane",
                    "lengthUnit",
                    "m",
                    "costPerKm",
                    "1000",
                    "entries",
                    "1",
                    "separation",
                    "0"),
                Stream.of(more))
            .toArray(String[]::new);
    return PlannerFiles.read(
        "id,x,y\n" + sites.replace('|', '\n'), null, "wkt,name\n" + lines, options);
  }

  private static Double optimum(ParsedInstance parsed) {
    return bestEffort(parsed.instance()).cost();
  }

  @Test
  void sitesHangOnDropsFromTheNearestPointOfARing() {
    ParsedInstance parsed = plan("a,30,-10|b,120,60", List.of(BLOCK));
    assertThat(optimum(parsed)).isCloseTo(430, within(1e-6));
    assertThat(Samples.needs(parsed)).matches("PPO+");
    assertThat(parsed.instance().sites())
        .map(Site::position)
        .contains(new Position(30, 0, false), new Position(100, 60, false));
    assertThat(optimum(plan("a,30,-10|b,120,60", List.of(BLOCK), "defaultNeed", "connected")))
        .isCloseTo(160, within(1e-6));
    assertThat(new Solver().solve(parsed.instance(), SolveOptions.defaults()).cost())
        .isCloseTo(430, within(1e-6));
  }

  @Test
  void linesJoinWhereTheyShareAPointAndABridgeStaysApart() {
    String sites = "a,-5,50|b,50,105";
    assertThat(optimum(plan(sites, List.of("0 50, 50 50, 100 50", "50 0, 50 50, 50 100"))))
        .isCloseTo(110, within(1e-6));
    List<String> bridge = List.of("0 50, 100 50", "50 0, 50 100");
    assertThat(GisFiles.asked("crossings", () -> plan(sites, bridge)).message())
        .contains("At 50, 50");
    assertThat(optimum(plan(sites, bridge, "crossings", "join"))).isCloseTo(110, within(1e-6));
    assertThatThrownBy(() -> plan(sites, bridge, "crossings", "apart"))
        .hasMessageContainingAll("1 island", "2 junctions at 50, 0, with \"b\"");
    assertThat(
            bestEffort(plan(sites, bridge, "crossings", "apart", "accept", "islands").instance())
                .status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @ParameterizedTest
  @CsvSource({"50, 110", "51.5, 110", "49, 110"})
  void anEndOnOrNearAStreetIsJoinedToIt(double end, double cost) {
    ParsedInstance parsed = plan("a,-5,50|b,50,105", List.of("0 50, 100 50", "50 100, 50 " + end));
    assertThat(optimum(parsed)).isCloseTo(cost, within(1e-6));
  }

  @Test
  void aWiderGapNeedsTheOption() {
    List<String> streets = List.of("0 50, 100 50", "50 100, 50 55");
    assertThatThrownBy(() -> plan("a,-5,50|b,50,105", streets))
        .hasMessageContainingAll("ends 5 m short", "gapTolerance=6");
    assertThat(optimum(plan("a,-5,50|b,50,105", streets, "gapTolerance", "6")))
        .isCloseTo(110, within(1e-6));
  }

  @Test
  void twoStreetsBetweenTheSameJunctionsAreTwoRoutesButOneDrawnTwiceIsNot() {
    String sites = "a,-10,0|b,110,0";
    assertThat(optimum(plan(sites, List.of("0 0, 100 0", "0 0, 0 50, 100 50, 100 0"))))
        .isCloseTo(320, within(1e-6));
    for (String again : List.of("100 0, 40 0, 0 0", "0 0, 40 0")) {
      assertThat(optimum(plan(sites, List.of("0 0, 40 0, 100 0", again))))
          .isCloseTo(120, within(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"100 0, 50 0, 0 0", "50 0, 100 0"})
  void aStreetThatIsForbiddenInOneOfItsDrawingsIsNotUsed(String closed) {
    String streets =
        "wkt,forbidden\n\"LINESTRING (0 0, 50 0, 100 0)\",\n\"LINESTRING (0 0, 0 50, 100 50, 100 0)\",\n\"LINESTRING (%s)\",yes\n";
    ParsedInstance parsed =
        PlannerFiles.read(
            "id,x,y\na,0,0\nb,100,0\n",
            null,
            streets.formatted(closed),
            "crs",
            "plane",
            "lengthUnit",
            "m",
            "defaultNeed",
            "connected");
    assertThat(optimum(parsed)).isCloseTo(0.2, within(1e-6));
  }

  @Test
  void dropsAreShortestAndNoStreetIsLost() throws ParseException {
    Random random = new Random(1);
    for (int round = 0; round < 50; round++) {
      List<String> streets = new ArrayList<>();
      while (streets.size() < 8) {
        streets.add(
            Stream.generate(() -> random.nextDouble(1000) + " " + random.nextDouble(1000))
                .limit(4)
                .collect(Collectors.joining(", ")));
      }
      Geometry all =
          new WKTReader().read("MULTILINESTRING ((" + String.join("), (", streets) + "))");
      String sites =
          IntStream.range(0, 6)
              .mapToObj(i -> "s" + i + "," + random.nextInt(1000) + "," + random.nextInt(1000))
              .collect(Collectors.joining("|"));
      Instance instance =
          plan(
                  sites,
                  streets,
                  "gapTolerance",
                  "0",
                  "maxDrop",
                  "2000",
                  "crossings",
                  round % 2 == 0 ? "join" : "apart",
                  "accept",
                  "islands")
              .instance();
      double[] ends = new double[instance.siteCount()];
      IntStream.range(0, ends.length)
          .forEach(site -> instance.forEachLink(site, (other, cost) -> ends[site] += cost));
      for (int site = 0; site < 6; site++) {
        Position at = instance.site(site).position();
        double least = all.distance(all.getFactory().createPoint(new Coordinate(at.x(), at.y())));
        // A drop may go to a junction beside its foot, and an end is moved onto a line that it
        // touches.
        assertThat(ends[site]).isBetween(least - 0.5, least + 1.5);
      }
      assertThat(Arrays.stream(ends).sum() / 2 - Arrays.stream(ends, 0, 6).sum())
          .isCloseTo(all.getLength(), within(1e-6));
    }
  }

  @Test
  void aStreetThatIsTracedTwiceIsOneRoute() {
    Random random = new Random(2);
    for (int round = 0; round < 200; round++) {
      double[] heights = random.doubles(7, -30, 30).toArray();
      heights[0] = heights[6] = 0;
      DoubleUnaryOperator road =
          x ->
              heights[(int) (x / 100)]
                  + (x % 100)
                      / 100
                      * (heights[Math.min(6, (int) (x / 100) + 1)] - heights[(int) (x / 100)]);
      List<String> drawings = new ArrayList<>();
      for (int copy = 0; copy < 2; copy++) {
        double shake = copy * 0.3;
        List<String> points =
            DoubleStream.concat(
                    DoubleStream.of(0, 100, 200, 300, 400, 500, 600),
                    random.doubles(random.nextInt(30), 1, 599))
                .sorted()
                .mapToObj(x -> x + " " + (road.applyAsDouble(x) + shake * random.nextDouble(-1, 1)))
                .collect(Collectors.toCollection(ArrayList::new));
        if (random.nextBoolean()) {
          Collections.reverse(points);
        }
        drawings.add(String.join(", ", points));
      }
      drawings.add("0 0, 0 300, 600 300, 600 0");
      double once =
          new LineString(
                  new CoordinateArraySequence(
                      IntStream.range(0, 7)
                          .mapToObj(at -> new Coordinate(100 * at, heights[at]))
                          .toArray(Coordinate[]::new)),
                  new GeometryFactory())
              .getLength();

      assertThat(optimum(plan("a,-10,0|b,610,0", drawings)))
          .as("%s", drawings)
          .isCloseTo(once + 1220, within(3.0));
    }
  }

  @Test
  void anEndOnAnotherLineJoinsItEvenWhereTwoLinesEnd() {
    List<String> streets =
        List.of("0 50, 100 50", "50 0, 50 50.2", "50 50.2, 50 100", "100 50, 100 100, 50 100");

    assertThat(optimum(plan("a,-5,50|b,50,-5", streets, "defaultNeed", "connected")))
        .isCloseTo(110, within(0.3));
  }

  @Test
  void aDropPassesOverAStrayPathButNotOverAnotherNetwork() {
    String sites = "a,50,-30|b,120,60";

    assertThat(optimum(plan(sites, List.of(BLOCK, "40 -25, 60 -25")))).isCloseTo(450, within(1e-6));
    GisFiles.asked("islands", () -> plan(sites, List.of(BLOCK, "-100 -25, 300 -25")));
  }

  @Test
  void aGraphKeepsItsJunctionsLengthsAndPrices() {
    String graph =
        """
        id,lat,lon
        j,0,10
        k,0,10.01
        a,0.01,10.01
        from,to,length,cost per km,existing
        j,k,1200,,
        k,a,1200,,yes
        a,j,1600,50,
        """;
    ParsedInstance parsed =
        PlannerFiles.read(
            "id,lat,lon\na,0,10\nb,0,10.005\n", null, graph, "entries", "1", "costPerKm", "1000");
    assertThat(ids(parsed)).contains("j", "k").doesNotHaveDuplicates();
    assertThat(optimum(parsed)).isCloseTo(1200 + 80, within(1e-3));
  }

  @Test
  void filesInTwoSystemsMeetAndFilesThatCannotAreRefused() {
    String streets = "wkt\n\"SRID=32631;LINESTRING (500000 0, 500000 1000)\"\n";
    String degrees = "id,lat,lon\na,0,3\nb,0.02,3\n";
    // A degree of latitude is 110.574 km there, and 111.195 km on the sphere.
    assertThatThrownBy(() -> PlannerFiles.read(degrees, null, streets))
        .hasMessageContainingAll("more than 500 m", "\"b\"", "maxDrop=1218");
    assertThat(
            optimum(PlannerFiles.read(degrees, null, streets, "maxDrop", "1218", "entries", "1")))
        .isCloseTo(2.215, within(0.01));
    ParsedInstance grid =
        PlannerFiles.read(
            "id,x,y\na,500000,0\nb,500000,2000\n",
            null,
            streets,
            "maxDrop",
            "1000",
            "entries",
            "1");
    assertThat(optimum(grid)).isCloseTo(2, within(1e-9));

    assertThatThrownBy(
            () -> PlannerFiles.read(degrees.replace("lat,lon", "lon,lat"), null, streets))
        .hasMessageContaining("No site is within");
    assertThatThrownBy(() -> PlannerFiles.read(degrees, null, degrees))
        .hasMessageContainingAll("file of streets", "no lines");
    assertThatThrownBy(() -> PlannerFiles.read(degrees + "c,,\n", null, streets))
        .hasMessageContainingAll("Line 4", "no coordinates");
  }

  @Test
  void streetsMayCross180() {
    String streets = "wkt\n\"LINESTRING (179.99 0, 180 0)\"\n\"LINESTRING (-180 0, -179.99 0)\"\n";
    assertThat(
            optimum(
                PlannerFiles.read(
                    "id,lat,lon\na,0,179.995\nb,0,-179.995\n", null, streets, "entries", "1")))
        .isCloseTo(1.11195, within(1e-4));
  }
}
