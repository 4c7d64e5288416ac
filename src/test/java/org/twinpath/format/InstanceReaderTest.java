package org.twinpath.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.twinpath.format.Samples.assertRefused;
import static org.twinpath.format.Samples.content;
import static org.twinpath.format.Samples.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Position;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;

class InstanceReaderTest {
  private static final double NONE = LinkCosts.NO_LINK;
  private static final String TRIANGLE =
      "{\"sites\": [{\"id\": \"a\", \"x\": 0, \"y\": 0}, {\"id\": \"b\", \"x\": 3, \"y\": 0}, {\"id\": \"c\", \"x\": 3, \"y\": 4}]%s}";

  @Test
  void readsTheSameInstanceFromEveryFormatWithNamedFields() {
    Instance json = read(Samples.JSON).instance();
    assertThat(json.site(0))
        .isEqualTo(new Site("a", "south", "Évora", new Position(-7.91, 38.57, true), 1200.5));
    assertThat(Samples.costs(json)).containsExactly(312.5, 7.0, 0.0, 1400.0, NONE, NONE);
    assertThat(json.requirements().requiredLinks()).containsExactly(new Link(0, 1));
    for (String text :
        List.of(
            Samples.CSV + "\n" + Samples.LINKS,
            Samples.LINKS + Samples.CSV,
            Samples.GEOJSON,
            Samples.GML,
            Samples.GRAPHML)) {
      assertThat(content(read(text).instance())).as(text).isEqualTo(content(json));
    }
    assertThat(content(twoFiles(Samples.CSV, Samples.LINKS))).isEqualTo(content(json));
  }

  private static Instance twoFiles(String sites, String links) {
    return InstanceReader.read(
            sites.getBytes(UTF_8),
            links.getBytes(UTF_8),
            "two",
            ReadOptions.DEFAULTS,
            InputLimits.DEFAULTS)
        .instance();
  }

  @Test
  void aSecondFileRestrictsTheLinksOfAnyFormatAndIsNamedInErrors() {
    assertThat(Samples.costs(twoFiles(Samples.GLNS, "from,to\n1,2\n2,4")))
        .containsExactly(1.0, NONE, NONE, NONE, 5.0, NONE);
    assertThatThrownBy(() -> twoFiles(Samples.CSV, "from,to,cost\na,z,1"))
        .hasMessageContainingAll("file of links", "Line 2", "\"z\"");
    String sparse = Samples.matrix("UPPER_ROW", "1 1e30 3 4 5 6");
    assertThatThrownBy(() -> twoFiles(sparse, "from,to\n1,2\n1,3"))
        .hasMessageContainingAll("Line 3", "no link");
  }

  @Test
  void findsTheFormatFromTheContent() {
    assertThat(Samples.ALL.stream().map(text -> read(text).format().id()))
        .containsExactly(
            "csv",
            "csv",
            "csv",
            "json",
            "geojson",
            "gml",
            "graphml",
            "clu",
            "glns",
            "coordinates",
            "gtsplib",
            "tsplib",
            "tsplib",
            "steiner");
    assertRefused("Dear reader,\nthis is a letter.", "no known format", "Dear reader");
  }

  @Test
  void pricesUnlistedLinksAtTheirDistance() {
    assertThat(Samples.costs(read(TRIANGLE.formatted("")).instance()))
        .containsExactly(3.0, 5.0, 4.0);
    Instance globe = read("id,lat,lon\npole,90,0\ngulf,0,0\neast,0,1").instance();
    assertThat(globe.cost(0, 1)).isCloseTo(10_007.557, within(1e-3));
    assertThat(globe.cost(1, 2)).isCloseTo(111.195, within(1e-3));
  }

  @Test
  void warnsOfCoordinatesThatDoNotCount() {
    String raised = TRIANGLE.replace("\"y\": 0", "\"y\": 0, \"z\": 0").replace("4", "4, \"z\": 12");
    ParsedInstance flat = read(raised.formatted(""), "clusters", "singletons");
    assertThat(flat.instance().cost(0, 2)).isEqualTo(5);
    assertThat(flat.warnings()).singleElement().asString().contains("not used: \"z\"");
    ParsedInstance solid =
        read(raised.formatted(", \"metric\": \"EUC_3D\""), "clusters", "singletons");
    assertThat(solid.instance().cost(0, 2)).isEqualTo(13);
    assertThat(solid.warnings()).isEmpty();
    assertThat(read("id,x,y,lat,lon\na,0,0,1,1\nb,3,0,2,2\nc,3,4,3,1").instance().isGeographic())
        .isTrue();
  }

  @Test
  void keepsTheCheapestParallelLinkAndWarnsOfAllThatItDrops() {
    ParsedInstance parsed = read(Samples.CLU + "1 0 3\n2 3 1\n2 2 5\n");
    assertThat(Samples.costs(parsed.instance())).containsExactly(3.0, 1400.0, NONE, 7.0, 0.0, NONE);
    assertThat(String.join("\n", parsed.warnings()))
        .contains("1 parallel link", "inside a cluster, the first \"2\" – \"3\"", "to itself");
    assertThat(read(Samples.CLU).warnings()).isEmpty();
  }

  @Test
  void aLinkWithoutACostTakesItsDistanceUnlessOthersStateOne() {
    ParsedInstance parsed = read(TRIANGLE.formatted(", \"links\": [[\"a\", \"c\"]]"));
    assertThat(Samples.costs(parsed.instance())).containsExactly(NONE, 5.0, NONE);

    String mixed = TRIANGLE.formatted(", \"links\": [[\"a\", \"c\"], [\"a\", \"b\", 70]]");
    assertRefused(mixed, "links[0]", "defaultCost");
    assertThat(Samples.costs(read(mixed, "defaultCost", "distance").instance()))
        .containsExactly(70.0, 5.0, NONE);
    assertThat(Samples.costs(read(mixed, "defaultCost", "1").instance()))
        .containsExactly(70.0, 1.0, NONE);
  }

  @Test
  void pricesALineAlongItsCourseAndSnapsItsEnds() {
    String layer =
        """
        {"crs": {"properties": {"name": "EPSG:25832"}}, "features": [
         {"id": "a", "geometry": {"type": "Point", "coordinates": [0, 0]}},
         {"id": "b", "geometry": {"type": "Point", "coordinates": [300, 400]}},
         {"id": "c", "geometry": {"type": "Point", "coordinates": [900, 900]}},
         {"geometry": {"type": "LineString", "coordinates": [[0, 0], [300, 0], [300, %s]]}}]}
        """;
    ParsedInstance parsed = read(layer.formatted("400.5"));
    assertThat(parsed.instance().cost(0, 1)).isEqualTo(700.5);

    assertRefused(layer.formatted("450"), "features[3]", "300, 450", "no site");
  }

  @Test
  void choosesFieldsByOption() {
    String table = "id,region,x,y\na,n,0,0\nb,s,1,1\nc,e,2,0\nd,e,3,3\nfrom,to,km,Euro\na,b,1,20";
    Instance instance = read(table, "clusterField", "Region", "costField", "euro").instance();
    assertThat(instance.clusterCount()).isEqualTo(3);
    assertThat(instance.cost(0, 1)).isEqualTo(20);
    assertRefused(table, "\"Euro\"", "costField=Euro");
    assertThatThrownBy(() -> read(table, "clusterField", "zone"))
        .hasMessageContainingAll("zone", "region");
    assertThatThrownBy(() -> read(table, "costField", "usd"))
        .hasMessageContainingAll("usd", "Euro");
  }

  @Test
  void saysHowItClustered() {
    assertThat(read(Samples.MATRIX).clustering()).isEqualTo(Clustering.CENTRE);
    assertThat(read(Samples.MATRIX, "clusters", "singletons").instance().clusterCount())
        .isEqualTo(4);
    assertThat(read(Samples.LINKS).clustering()).isEqualTo(Clustering.SINGLETONS);
    assertThat(read(Samples.LINKS, "clusters", "3").instance().clusterCount()).isEqualTo(3);
    assertThatThrownBy(() -> read(Samples.CLU, "clusters", "4"))
        .hasMessageContaining("clusters=4 cannot apply");
    assertThat(read(Samples.CLU, "clusters", "4", "accept", "unused-option").clustering())
        .isEqualTo(Clustering.GIVEN);
  }

  @Test
  void takesRequirementsFromOptions() {
    Requirements expected =
        new Requirements(Set.of(0, 1), Set.of(3), Set.of(new Link(0, 1)), Set.of(new Link(1, 2)));
    Map<String, String> options =
        Map.of(
            "requiredSites",
            "0, 1",
            "forbiddenSites",
            "[3]",
            "requiredLinks",
            "1:0",
            "forbiddenLinks",
            "[[\"1\", \"2\"]]");
    assertThat(ReadOptions.parse(options).applyTo(read(Samples.CLU).instance()).requirements())
        .isEqualTo(expected);
    assertThat(
            read("from,to,cost\nx:1,y:2,1\ny:2,z,1", "requiredLinks", "x:1:y:2")
                .instance()
                .requirements()
                .requiredLinks())
        .containsExactly(new Link(0, 1));
    assertThatThrownBy(() -> read(Samples.CLU, "requiredSites", "9"))
        .hasMessageContainingAll("requiredSites", "\"9\"");
    assertThatThrownBy(() -> read(Samples.CLU, "requiredLinks", "0:3"))
        .hasMessageContaining("no such link");
    assertThatThrownBy(
            () -> ReadOptions.parse(Map.of("clusters", "3")).applyTo(read(Samples.CLU).instance()))
        .hasMessageContaining("Send the file again");
  }

  @ParameterizedTest
  @CsvSource({
    "clusters,2",
    "clusters,many",
    "format,xls",
    "costPerKm,0",
    "costPerKm,'12,0,0'",
    "detour,0.5",
    "crs,EPSG:99999",
    "lengthUnit,yards",
    "gapTolerance,-1",
    "allPairs,maybe",
    "encoding,klingon",
    "decimal,dash",
    "defaultCost,-1",
    "colour,colour"
  })
  void refusesABadOption(String key, String value) {
    assertThatThrownBy(() -> ReadOptions.parse(Map.of(key, value)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining('"' + value + '"');
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "Infinity", "1e999", "2e12", "0x10", "5d"})
  void refusesABadCostInEveryFormat(String cost) {
    assertRefused(Samples.CLU.replace("1400", cost), "Line 7");
    assertRefused(Samples.LINKS.replace("1400", cost.replace("Infinity", "-Inf")), "Line 3");
    assertRefused(Samples.JSON.replace("1400", cost), "Line 6");
    assertRefused(Samples.GEOJSON.replace("1400", cost), "Line 12");
    assertRefused(Samples.GML.replace("1.4e3", cost), "Line 9");
    assertRefused(Samples.GRAPHML.replace("1400", cost), "Line 18");
    assertRefused(Samples.EDGES.replace("2.5", cost), "Line 5");
    assertRefused(Samples.CSV.replace("1200.5", cost), "Line 2");
  }

  @Test
  void namesThePlaceAndCauseOfAFault() {
    assertRefused(Samples.CLU + "0 4 1", "Line 10", "no site 4", "from 0");
    assertRefused(Samples.CSV.replace("b,Porto", "a,Porto"), "Line 3", "\"a\"");
    assertRefused(Samples.CSV.replace("north", ""), "No cluster", "\"b\"");
    assertRefused(Samples.CSV.replace("41.15", "141.15"), "Line 3", "not on the globe");
    assertRefused(Samples.CSV.replace("41.15,-8.61", ","), "Line 3", "no coordinates");
    assertRefused(Samples.CSV.replace("41.15", "41,15"), "Line 3", "7 cells");
    assertRefused(Samples.CSV.replace("Porto", "\"Porto"), "Line 3", "quotation mark");
    assertRefused(Samples.JSON.replace("\"to\": \"c\"", "\"to\": \"z\""), "links[1]", "\"z\"");
    assertRefused(
        Samples.JSON.replace("\"lat\": 42.6,", "\"lat\": 42.6"),
        "Line 4, column",
        "not valid JSON");
    assertRefused(
        Samples.JSON.replace("\"cost\": 1400", "\"length\": 1400"), "links[1]", "\"length\"");
    assertRefused(Samples.JSON + Samples.JSON, "more text follows");
    assertRefused(Samples.GML.substring(0, Samples.GML.lastIndexOf(']')), "Line 2", "never closed");
    assertRefused("<nodes/>", "not GraphML");
    assertRefused("id,x,y\na,1,1\nb,2,2\nc,3,1\nTotal,6,4", "Line 5", "totals");
  }

  @Test
  void resolvesNoXmlEntity(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private");
    String doctype = "<!DOCTYPE graphml [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]><graphml ";
    assertRefused(
        Samples.GRAPHML.replace("<graphml ", doctype).replace("Porto", "&e;"),
        "not well-formed",
        "\"e\"");
  }
}
