package org.twinpath.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.twinpath.format.PlannerFiles.cost;
import static org.twinpath.format.PlannerFiles.workbook;
import static org.twinpath.format.PlannerFiles.zip;
import static org.twinpath.format.Samples.assertRefused;
import static org.twinpath.format.Samples.read;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What looks like links or costs and is not understood is refused, and so are foreign formats. */
class NeverInventTest {
  private static final String NODES =
      "\"nodes\": [{\"id\": \"a\", \"x\": 0, \"y\": 0}, {\"id\": \"b\", \"x\": 3, \"y\": 4}, {\"id\": \"c\", \"x\": 9, \"y\": 9}]";
  private static final String SITES = "id,x,y\na,0,0\nb,3,4\nc,9,9\n";

  static Stream<Arguments> unreadLinks() {
    return Stream.of(
        arguments("{" + NODES + ", \"adjacency\": [[{\"id\": \"b\"}], [], []]}", "\"adjacency\""),
        arguments(
            "{" + NODES + ", \"ducts\": [{\"source\": \"a\", \"target\": \"b\"}]}", "\"ducts\""),
        arguments("{" + NODES + ", \"d\": [[0, 1, 2], [1, 0, 3], [2, 3, 0]]}", "\"d\""),
        arguments("{" + NODES + ", \"near\": {\"a\": {\"b\": 4}}}", "\"near\""),
        arguments("id,x,y,neighbours\na,0,0,b;c\nb,3,4,a\nc,9,9,\n", "\"neighbours\""),
        arguments("id,x,y,a,b,c\na,0,0,,4,\nb,3,4,4,,2\nc,9,9,,2,\n", "field \"a\""),
        arguments(workbook("Sites", SITES, "Ducts", "here,there\na,b\nb,c\nc,a"), "\"Ducts\""));
  }

  @ParameterizedTest
  @MethodSource("unreadLinks")
  void unreadLinksAreRefusedUnlessAllPairsAreWanted(Object file, String name) {
    assertThatThrownBy(() -> read(PlannerFiles.bytes(file)))
        .hasMessageContainingAll(name, "allPairs=true");
    assertThat(cost(read(PlannerFiles.bytes(file), "allPairs", "true"), "a", "b")).isEqualTo(5);
  }

  @Test
  void anUnreadLengthIsRefusedOnAStraightLinkThatFollowsADrawnOne() {
    String drawn = SITES + "from,to,wkt,route_km\na,b,\"LINESTRING (0 0, 3 0, 3 4)\",70\n";
    assertThat(cost(read(drawn), "a", "b")).isEqualTo(7);
    assertRefused(drawn + "b,c,,80\n", "Line 7", "\"route_km\"", "lengthField");
  }

  @ParameterizedTest
  @ValueSource(strings = {"value", "total_cost", "Preis", "route_km", "CAPEX"})
  void anUnreadCostIsRefused(String name) {
    String table = SITES + "from,to," + name + "\na,b,70\n";
    assertRefused(table, "Line 6", '"' + name + '"', "costField=" + name, "unusedFields=" + name);
    assertThat(cost(read(table, "costField", name), "a", "b")).isEqualTo(70);
    assertThat(cost(read(table, "defaultCost", "distance"), "a", "b")).isEqualTo(5);
  }

  @Test
  void otherMembersAreNoLinks() {
    String json =
        "{" + NODES + ", \"about\": {\"tags\": [\"a\", \"plan\"]}, \"bbox\": [[0, 0], [9, 9]]}";
    assertThat(cost(read(json), "a", "b")).isEqualTo(5);
  }

  @Test
  void otherNumbersOfALinkAreNoCosts() {
    assertThat(cost(read(SITES + "from,to,lanes,year\na,b,2,1999\n"), "a", "b")).isEqualTo(5);
  }

  @Test
  void aWeightOfOneThroughoutIsRefusedBesideALength() {
    String table = "from,to,Weight,length\na,b,1,70\nb,c,1,80\n";
    assertRefused(table, "\"Weight\" is 1 throughout", "costField");
    assertThat(cost(read(table, "costField", "Weight"), "a", "b")).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2 41\n2 3 7\n3 1 9\n",
        "1 2 41\n1 3 7\n2 3 9\n2 4 5\n3 4 1\n",
        "a b 41\nb c 7\na c 9\n"
      })
  void bareLinksAreNotTakenForPoints(String lines) {
    ParsedInstance parsed = read(lines);
    assertThat(parsed.format()).isEqualTo(InstanceFormat.EDGELIST);
    assertThat(parsed.instance().cost(0, 1)).isEqualTo(41);
  }

  @Test
  void bareLinesThatMayBePointsOrATreeAreAskedAbout() {
    String lines = "1 2 41\n2 3 7\n3 4 9\n";
    assertRefused(lines, "format=coordinates", "format=edgelist");
    assertThat(cost(read(lines, "format", "edgelist"), "1", "2")).isEqualTo(41);
  }

  static Stream<Arguments> foreignFormats() {
    return Stream.of(
        arguments(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0}, ".xls"),
        arguments(new byte[] {0, 0, 0x27, 0x0A, 0}, "Zip its .shp"),
        arguments("PAR1\0", "Parquet"),
        arguments(zip("mimetype", "x", "content.xml", "<a/>"), "OpenDocument"),
        arguments(zip("a.gdb/a01.gdbtable", "x"), "File Geodatabase"),
        arguments("<gpx/>", "GPX"),
        arguments("<ogr:FeatureCollection/>", "Geography Markup"),
        arguments("<gexf/>", "GEXF"),
        arguments("<network/>", "SNDlib XML"),
        arguments("?SNDlib native format; type: network", "SNDlib"),
        arguments("*Vertices 3\n1 a", "Pajek"),
        arguments("digraph G {\n a -> b }", "DOT"),
        arguments("c made\np sp 3 3\na 1 2 5", "DIMACS"),
        arguments("{\"elements\": {}}", "Cytoscape"),
        arguments("{\"type\": \"Topology\", \"objects\": {}, \"arcs\": []}", "TopoJSON"),
        arguments("{\"geometryType\": \"esriGeometryPoint\", \"features\": []}", "Esri JSON"));
  }

  @ParameterizedTest
  @MethodSource("foreignFormats")
  void aForeignFormatIsRefusedByName(Object file, String name) {
    assertThatThrownBy(() -> read(PlannerFiles.bytes(file)))
        .hasMessageContainingAll(name, "which is not read. ");
  }
}
