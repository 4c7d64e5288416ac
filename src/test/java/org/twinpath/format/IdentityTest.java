package org.twinpath.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.twinpath.format.PlannerFiles.cost;
import static org.twinpath.format.PlannerFiles.ids;
import static org.twinpath.format.Samples.assertRefused;
import static org.twinpath.format.Samples.read;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which site a name means, and which values are blanks. */
class IdentityTest {
  @ParameterizedTest
  @CsvSource({"7, 7.0", "7, 007", "100000, 1e+05", "7, 7.00"})
  void oneNumberSpelledTwoWaysIsOneSite(String plain, String other) {
    String links = "from,to,cost\n%s,b,1\nb,c,2\nc,%s,3\n".formatted(plain, other);
    assertThat(ids(read(links))).containsExactly(plain, "b", "c");
    assertThat(cost(read("id,x,y\n%s,0,0\nb,1,1\nc,2,0\n".formatted(plain) + links), "c", plain))
        .isEqualTo(3);
  }

  @Test
  void namesThatOnlyLookLikeOneNumberStayApart() {
    assertThat(ids(read("from,to,cost\n1.1,1.10,1\n1E1,10,2\n"))).hasSize(4);
  }

  @Test
  void asksAboutIdsThatASpreadsheetRounded() {
    assertRefused("from,to,cost\n4.81516E+17,b,1\nb,c,1\n", "\"4.81516E+17\" look rounded");
    assertRefused(
        "from,to,cost\n481516234210815000,581516234210815000,1\n481516234210815000,c,1\n",
        "look rounded");
    assertRefused("id,x,y\n4.8E+17,0,0\n4.8E+17,1,1\n", "Line 3", "rounded");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Unnamed: 0", "index", "osmid", "fid"})
  void anIndexIsTheIdOfSitesWithoutOne(String header) {
    ParsedInstance parsed = read(header + ",x,y\n3,0,0\n1,3,4\n2,9,9\nfrom,to\n3,1\n");
    assertThat(ids(parsed)).containsExactly("3", "1", "2");
    assertThat(parsed.instance().cost(0, 1)).isEqualTo(5);
  }

  @Test
  void linksMayGoByTheIndexOfSitesThatHaveNames() {
    ParsedInstance parsed = read(",name,x,y\n2,a,0,0\n0,b,3,4\n1,c,9,9\nfrom,to\n2,0\n");
    assertThat(cost(parsed, "a", "b")).isEqualTo(5);
  }

  @Test
  void sitesAreNotNumberedWhereLinksMeanAColumnOfTheirs() {
    String table = "station,x,y\n3,0,0\n1,3,4\n2,9,9\nfrom,to\n3,1\n";
    assertRefused(table, "\"station\"", "idField");
    assertThat(cost(read(table, "idField", "station"), "3", "1")).isEqualTo(5);
    assertThatThrownBy(() -> read(table, "idField", "stop"))
        .hasMessageContainingAll("idField", "\"stop\"");
  }

  @Test
  void aGraphsEdgesKeepTheirNodesUnderAnotherIdField() {
    String graph =
        "graph [ node [ id 1 code 2 ] node [ id 2 code 3 ] node [ id 3 code 1 ] edge [ source 1 target 2 cost 7 ] ]";
    assertThat(cost(read(graph, "idField", "code"), "2", "3")).isEqualTo(7);
  }

  @Test
  void readsD3sPlacesNetworkXsPositionsAndYedsLabels() {
    String nodes =
        "{\"nodes\": [{\"id\": \"a\", \"pos\": [0, 0]}, {\"id\": \"b\", \"pos\": [3, 4]}, {\"id\": \"c\", \"pos\": [3, 9]}],";
    assertThat(cost(read(nodes + "\"links\": [{\"source\": 1, \"target\": 2}]}"), "b", "c"))
        .isEqualTo(5);
    assertRefused(
        nodes + "\"links\": [{\"source\": 1, \"target\": 3}]}", "counted from 0", "\"3\"");
    String node =
        "<node id='n%d'><data key='g'><y:ShapeNode><y:Geometry x='%<d' y='0'/><y:NodeLabel>Town %<d</y:NodeLabel></y:ShapeNode></data></node>";
    String yed =
        "<graphml xmlns:y='y'><key id='g' yfiles.type='nodegraphics'/><graph>"
            + node.formatted(1)
            + node.formatted(2)
            + node.formatted(3)
            + "</graph></graphml>";
    assertThat(
            read(yed, "allPairs", "true", "requiredSites", "Town 2")
                .instance()
                .requirements()
                .requiredSites())
        .containsExactly(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NA", "NaN", "null", "#N/A"})
  void whatToolsWriteForNothingIsBlank(String blank) {
    String table =
        "id,name,x,y,opening cost,need,required\na,%s,0,0,%<s,%<s,%<s\nb,B,1,1,5,1,x\nc,C,2,0,0,2,\n";
    assertThat(Samples.content(read(table.formatted(blank)).instance()))
        .isEqualTo(Samples.content(read(table.formatted("")).instance()));
    assertRefused(Samples.CSV.replace("north", blank), "No cluster", "\"b\"");
    assertRefused(Samples.LINKS.replace("1400", blank), "Line 3", "no \"cost\"");
  }

  @Test
  void namibiaAndNorthAmericaKeepTheirNames() {
    assertThat(ids(read("from,to,cost\nNA,ZA,1\nZA,BW,1\n"))).contains("NA");
    assertThat(read(Samples.JSON.replace("north", "NA")).instance().site(1).cluster())
        .isEqualTo("NA");
  }

  @Test
  void theEncodingAppliesBeforeJsonIsParsed() {
    // The second byte of this character is a backslash.
    byte[] json =
        Samples.JSON
            .replace("Évora", "表")
            .replace("León", "L")
            .getBytes(Charset.forName("Shift_JIS"));
    assertThat(Envelope.open(json, "Shift_JIS", InputLimits.DEFAULTS)).isEmpty();
    assertThatThrownBy(() -> read(json)).hasMessageContaining("set the option encoding");
    assertThat(read(json, "encoding", "Shift_JIS").instance().site(0).label()).isEqualTo("表");
    byte[] body =
        ("{\"options\": {\"encoding\": \"windows-1250\"}, \"instance\": " + Samples.JSON + "}")
            .getBytes(UTF_8);
    byte[] wrapped = Envelope.open(body, null, InputLimits.DEFAULTS).orElseThrow().instance();
    assertThat(read(wrapped, "encoding", "windows-1250").instance().site(0).label())
        .isEqualTo("Évora");
  }
}
