package org.twinpath.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.twinpath.format.Samples.content;
import static org.twinpath.format.Samples.needs;

import java.io.ByteArrayInputStream;
import java.util.EnumSet;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.WeakPoints;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class NeedsWritersTest {
  /** A triangle with a dead end from c to the protected d, and a spur from a to the connected e. */
  private final Instance instance =
      Samples.read(
              """
              id,x,y,need
              a,0,0,2
              b,1,0,2
              =c<,1,1,0
              d,2,1,2
              e,0,1,1
              from,to,cost
              a,b,1
              b,=c<,2
              a,=c<,3
              =c<,d,4
              a,e,5
              """)
          .instance();

  private final Network network =
      Network.of(
          instance,
          List.of(new Link(0, 1), new Link(1, 2), new Link(0, 2), new Link(2, 3), new Link(0, 4)));

  private String written(NetworkFormat format) {
    return new String(
        format.write(instance, network, WeakPoints.of(new Problem(instance), network)), UTF_8);
  }

  private Network readBack(String text) {
    return NetworkReader.read(text.getBytes(UTF_8), instance, InputLimits.DEFAULTS);
  }

  @Test
  void jsonKeepsNeedsAndTheOtherFormatsRefuseThem() {
    Instance back = Samples.read(InstanceWriter.JSON.write(instance)).instance();
    assertThat(content(back)).isEqualTo(content(instance));
    for (InstanceWriter writer : List.of(InstanceWriter.GTSPLIB, InstanceWriter.CLU)) {
      assertThatThrownBy(() -> writer.write(instance)).hasMessageContaining("optional sites");
    }
    assertThat(new JsonMapper().readTree(Drawing.json(instance)).at("/sites/4/need").asString())
        .isEqualTo("connected");
  }

  @Test
  void nothingIsMarkedWhereAllIsProtected() {
    Instance plain = Samples.read(Samples.JSON).instance();
    Network ring = Network.of(plain, List.of(new Link(0, 1), new Link(1, 2), new Link(0, 2)));
    assertThat(InstanceWriter.JSON.write(plain) + Drawing.json(plain)).doesNotContain("need");
    for (NetworkFormat format : EnumSet.range(NetworkFormat.JSON, NetworkFormat.SVG)) {
      assertThat(Samples.write(format, plain, ring).replace("weakPoints", ""))
          .doesNotContain("need", "protected", "weak");
    }
  }

  @Test
  void jsonListsTheWeakPoints() {
    assertThat(new JsonMapper().readTree(written(NetworkFormat.JSON)).get("weakPoints"))
        .hasToString("{\"sites\":[\"=c<\"],\"links\":[{\"from\":\"=c<\",\"to\":\"d\"}]}");
  }

  @Test
  void csvAddsItsColumnsAtTheEnd() {
    assertThat(written(NetworkFormat.CSV).lines())
        .startsWith(
            "from,to,cost,from_cluster,from_x,from_y,to_cluster,to_x,to_y,"
                + "from_need,to_need,weakPoint,from_weakPoint,to_weakPoint")
        .contains(
            "a,e,5,a,0,0,e,0,1,protected,connected,false,false,false",
            "'=c<,d,4,'=c<,1,1,d,2,1,optional,protected,true,true,false");
  }

  @Test
  void geoJsonAndGraphMlMarkWeakPointsAndKeepNeeds() {
    JsonNode features = new JsonMapper().readTree(written(NetworkFormat.GEOJSON)).get("features");
    assertThat(features.valueStream().map(f -> f.at("/properties/weakPoint").asBoolean()))
        .containsExactly(false, false, true, false, false, false, false, false, false, true);
    assertThat(written(NetworkFormat.GRAPHML))
        .containsOnlyOnce("\"weakSite\">true")
        .containsOnlyOnce("\"weakLink\">true");
    for (NetworkFormat format : List.of(NetworkFormat.GEOJSON, NetworkFormat.GRAPHML)) {
      assertThat(needs(Samples.read(written(format)))).isEqualTo("PPOPC");
    }
  }

  @Test
  void svgNamesNeedsAndWeakPoints() throws Exception {
    assertThat(textOf(written(NetworkFormat.SVG)))
        .contains(
            "=c< – d: 4, a weak point", "=c< (=c<), optional, a weak point", "e (e), connected")
        .doesNotContain("5, a weak point");
    assertThat(textOf(Samples.write(NetworkFormat.SVG, instance, Network.of(instance, List.of()))))
        .contains("cost 0");
  }

  private static String textOf(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
        .getDocumentElement()
        .getTextContent();
  }

  @ParameterizedTest
  @EnumSource(names = {"JSON", "GEOJSON", "CSV", "GRAPHML"})
  void networksOfAnySizeReadBack(NetworkFormat format) {
    assertThat(readBack(written(format))).isEqualTo(network);
    for (List<Integer> sites : List.of(List.of(2), List.of(4), List.<Integer>of())) {
      Network small = Network.of(instance, sites, List.of());
      assertThat(readBack(Samples.write(format, instance, small))).isEqualTo(small);
    }
  }

  @Test
  void aRowWithOneEndIsASiteOnlyIfItIsAlone() {
    assertThatThrownBy(() -> readBack("from,to\na,\na,b"))
        .hasMessageContainingAll("Line 2", "no \"to\"");
    assertThatThrownBy(() -> readBack("from,to\na,b\na,"))
        .hasMessageContainingAll("Line 3", "no \"to\"");
  }
}
