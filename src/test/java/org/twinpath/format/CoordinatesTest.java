package org.twinpath.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.twinpath.format.PlannerFiles.cost;
import static org.twinpath.format.PlannerFiles.ids;
import static org.twinpath.format.Samples.assertRefused;
import static org.twinpath.format.Samples.read;

import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Network;
import org.twinpath.model.Position;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Coordinate systems, the meridian of 180°, and positions that are only for drawing. */
class CoordinatesTest {
  private static final String GRID =
      "id,x,y\na,500000,6000000\nb,503000,6004000\nc,500000,6001000\n";

  /**
   * Takes geometries in well-known text's place, as "Point [1, 2]". The first three are a, b, c.
   */
  private static String layer(String crs, String... geometries) {
    StringJoiner features = new StringJoiner(",\n");
    for (int at = 0; at < geometries.length; at++) {
      String[] parts = geometries[at].split(" ", 2);
      features.add(
          "{\"properties\": {\"name\": \"%c\"}, \"geometry\": {\"type\": \"%s\", \"coordinates\": %s}}"
              .formatted('a' + at, parts[0], parts[1]));
    }
    String member = crs.isEmpty() ? "" : "\"crs\": {\"properties\": {\"name\": \"" + crs + "\"}}, ";
    return "{" + member + "\"features\": [" + features + "]}";
  }

  private static JsonNode download(Instance instance, Link... links) {
    return new JsonMapper()
        .readTree(
            Samples.write(NetworkFormat.GEOJSON, instance, Network.of(instance, List.of(links))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:25832",
        "25832",
        "urn:ogc:def:crs:EPSG::25832",
        "urn:ogc:def:crs:EPSG:6.6:25832",
        "http://www.opengis.net/def/crs/EPSG/0/25832",
        "+init=epsg:25832"
      })
  void aTrueGridKeepsItsMetresAndComesBack(String crs) {
    Instance instance = read(GRID, "crs", crs).instance();
    assertThat(instance.cost(0, 1)).isEqualTo(5000);
    JsonNode download = download(instance, new Link(0, 1));
    assertThat(download.at("/crs/properties/name").asString())
        .isEqualTo("urn:ogc:def:crs:EPSG::25832");
    assertThat(download.get("kilometres").asDouble()).isEqualTo(5);
    assertThat(download.at("/features/0/geometry/coordinates")).hasToString("[500000,6000000]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"+nadgrids=missing.gsb", "nadgrids=missing.gsb", "+nadgrids=@null,missing.gsb"})
  void aProjStringOpensNoGridFile(String grid) {
    assertThat(
            cost(
                read(GRID, "crs", "+proj=utm +zone=32 +ellps=GRS80 " + grid, "costPerKm", "1"),
                "a",
                "b"))
        .isEqualTo(5);
  }

  @Test
  void aGridInFeetIsPricedInKilometres() {
    String feet = "id,x,y\na,1000000,200000\nb,1003937,200000\nc,1000000,201000\n";
    assertThat(cost(read(feet, "crs", "EPSG:2263", "costPerKm", "1"), "a", "b"))
        .isCloseTo(1.2, within(1e-9));
  }

  @Test
  void webMercatorIsMeasuredOnTheGlobe() {
    // At 60° north, where the map is twice the ground.
    String map =
        layer(
            "EPSG:3857", "Point [0, 8399737.89]", "Point [2000, 8399737.89]", "Point [0, 8390000]");
    ParsedInstance parsed = read(map);
    assertThat(cost(parsed, "a", "b")).isCloseTo(1, within(0.002));

    assertThat(download(parsed.instance(), new Link(0, 1)).at("/features/1/geometry/coordinates"))
        .hasToString("[2000,8399737.89]");
  }

  @Test
  void degreesOfAnyDatumGiveKilometres() {
    String[] points = {"Point [146, -42]", "Point [146, -43]", "Point [147, -42]"};
    assertThat(Samples.costs(read(layer("EPSG:7844", points)).instance()))
        .isEqualTo(Samples.costs(read(layer("", points)).instance()));
  }

  @Test
  void projectedGeoJsonWithoutACrsNeedsTheOption() {
    String layer =
        layer("", "Point [500000, 6000000]", "Point [503000, 6004000]", "Point [500000, 6001000]");
    assertRefused(layer, "features[0]", "projected", "crs");
    assertThat(cost(read(layer, "crs", "EPSG:25832"), "a", "b")).isEqualTo(5000);
  }

  @Test
  void asksAboutDegreesInThePlaneAndAboutNullIsland() {
    String degrees = "id,X,Y\na,10.53,59.76\nb,10.53,60.76\nc,10.42,59.56\n";
    assertRefused(degrees, "look like degrees", "crs=EPSG:4326");
    assertThat(cost(read(degrees, "crs", "EPSG:4326"), "a", "b")).isCloseTo(111.195, within(0.001));
    assertThat(cost(read(degrees, "crs", "plane"), "a", "b")).isCloseTo(1, within(1e-9));
    assertRefused(
        degrees.replace("X,Y", "lon,lat") + "lost,0,0\n", "\"lost\" lies at exactly 0, 0");
    assertRefused(GRID + "lost,0,0\n", "\"lost\"");
    assertThat(cost(read("id,x,y\na,0,0\nb,3,4\nc,6,0\n"), "a", "b")).isEqualTo(5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"66,797", "NA,NA", "12.5,", "north,east"})
  void positionsForDrawingNeverStopLinksWithCosts(String position) {
    String sites = "id,lat,lon\na,1,1\nb," + position + "\nc,2,2\n";
    assertThat(cost(read(sites + "from,to,cost\na,b,7\n"), "a", "b")).isEqualTo(7);
    assertRefused(sites, "Line 3");
    assertThatThrownBy(() -> read(sites + "from,to\na,b\n"))
        .isInstanceOf(InvalidInputException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[[179, 0], [180, 0]], [[-180, 0], [-179, 0]]]",
        "[[[-179, 0], [-180, 0]], [[179, 0], [180, 0]]]",
        "[[[179.5, 0], [180, 0]], [[-179, 0], [-180, 0]], [[179.5, 0], [179, 0]]]",
        "[[[179, 0], [-179, 0]]]",
        "[[[179, 0], [181, 0]]]"
      })
  void aLineMayCross180InPartsOfAnyOrderAndDirection(String parts) {
    Instance instance =
        read(layer(
                "",
                "Point [179, 0]",
                "Point [-179, 0]",
                "Point [179, 1]",
                "MultiLineString " + parts))
            .instance();
    assertThat(instance.cost(0, 1)).isCloseTo(2 * 111.195, within(0.001));
    JsonNode line = download(instance, new Link(0, 1)).at("/features/2/geometry");
    assertThat(line.get("type").asString()).isEqualTo("MultiLineString");
    assertThat(line.get("coordinates").toString().replace("[179.5,0],", ""))
        .isEqualTo("[[[179,0],[180,0]],[[-180,0],[-179,0]]]");
  }

  @Test
  void aLineIsSplitAtASiteOnItsWay() {
    ParsedInstance parsed =
        read(
            layer(
                "plane",
                "Point [0, 0]",
                "Point [3, 4]",
                "Point [3, 10]",
                "LineString [[0, 0], [3, 4], [3, 10]]"));
    assertThat(Samples.costs(parsed.instance())).containsExactly(5.0, LinkCosts.NO_LINK, 6.0);
  }

  @Test
  void aBuildingStandsForItsCentre() {
    String square = "Polygon [[[0, 0], [4, 0], [4, 2], [0, 2], [0, 0]]]";
    String far = "Polygon [[[8, 8], [9, 8], [9, 9], [8, 8]]]";
    assertThat(read(layer("plane", square, far, far)).instance().site(0).position())
        .isEqualTo(new Position(2, 1, false));
    assertThat(ids(read(layer("plane", "Point [0, 0]", "Point [3, 4]", "Point [3, 9]", square))))
        .containsExactly("a", "b", "c");
  }
}
