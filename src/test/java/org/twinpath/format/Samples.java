package org.twinpath.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Network;
import org.twinpath.model.WeakPoints;

/** Small inputs in every format, and short ways to read them. */
final class Samples {
  static final String CSV =
      """
      id,name,cluster,lat,lon,opening cost
      a,Évora,south,38.57,-7.91,1200.5
      b,Porto,north,41.15,-8.61,0
      c,León,east,42.6,-5.57,30
      d,Madrid,east,40.42,-3.7,7
      """;
  static final String LINKS =
      """
      from,to,cost,required
      a,b,312.5,yes
      b,c,1400,
      c,a,7,no
      d,a,0,
      """;
  static final String JSON =
      """
      {"name": "coast",
       "sites": [{"id": "a", "label": "Évora", "cluster": "south", "lat": 38.57, "lon": -7.91, "openingCost": 1200.5},
                 {"id": "b", "label": "Porto", "cluster": "north", "lat": 41.15, "lon": -8.61},
                 {"id": "c", "label": "León", "cluster": "east", "lat": 42.6, "lon": -5.57, "openingCost": 30},
                 {"id": "d", "label": "Madrid", "cluster": "east", "lat": 40.42, "lon": -3.7, "openingCost": 7}],
       "links": [{"from": "a", "to": "b", "cost": 312.5, "required": true}, {"from": "b", "to": "c", "cost": 1400},
                 ["c", "a", 7], ["d", "a", 0]]}
      """;
  static final String GEOJSON =
      """
      {"type": "FeatureCollection", "features": [
       {"type": "Feature", "properties": {"cost": 312.5, "required": true},
        "geometry": {"type": "LineString", "coordinates": [[-7.91, 38.57], [-8, 40], [-8.61, 41.15]]}},
       {"type": "Feature", "id": "a", "properties": {"name": "Évora", "cluster": "south", "opening_cost": 1200.5},
        "geometry": {"type": "Point", "coordinates": [-7.91, 38.57, 300]}},
       {"type": "Feature", "id": "b", "properties": {"name": "Porto", "cluster": "north", "from": null},
        "geometry": {"type": "MultiPoint", "coordinates": [[-8.61, 41.15]]}},
       {"type": "Feature", "properties": {"id": "c", "name": "León", "cluster": "east", "opening_cost": 30},
        "geometry": {"coordinates": [-5.57, 42.6], "type": "Point"}},
       {"type": "Feature", "properties": {"id": "d", "name": "Madrid", "cluster": "east", "opening_cost": 7},
        "geometry": {"type": "Point", "coordinates": [-3.7, 40.42]}},
       {"type": "Feature", "properties": {"cost": 1400},
        "geometry": {"type": "MultiLineString", "coordinates": [[[-8.61, 41.15], [-7, 42]], [[-7, 42], [-5.57, 42.6]]]}},
       {"type": "Feature", "properties": {"from": "c", "to": "a", "cost": 7}, "geometry": null},
       {"type": "Feature", "properties": {"from": "d", "to": "a", "cost": 0}, "geometry": null}]}
      """;
  static final String GML =
      """
      Creator "a tool"
      graph [
        # Edges may come first.
        edge [ source "a" target "b" cost 312.5 required 1 ]
        node [ id "a" label "&Eacute;vora" cluster "south" Latitude 38.57 Longitude -7.91 openingCost 1200.5 ]
        node [ id "b" label "Porto" cluster "north" Latitude 41.15 Longitude -8.61 ]
        node [ id "c" label "León" cluster "east" Latitude 42.6 Longitude -5.57 openingCost 30 ]
        node [ id "d" label "Madrid" cluster "east" Latitude 40.42 Longitude -3.7 openingCost 7 ]
        edge [ source "b" target "c" cost 1.4e3 ]
        edge [ source "c" target "a" cost 7 ]
        edge [ source "d" target "a" cost 0 ]
      ]
      """;
  static final String GRAPHML =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="l" for="node" attr.name="label"/>
        <key id="c" for="node" attr.name="cluster"><default>east</default></key>
        <key id="y" for="node" attr.name="Latitude"/><key id="x" for="node" attr.name="Longitude"/>
        <key id="o" for="node" attr.name="openingCost"/><key id="i" for="node" attr.name="id"/>
        <key id="w" for="edge" attr.name="weight"/><key id="r" for="edge" attr.name="required"/>
        <graph edgedefault="undirected">
          <node id="a"><data key="l">Évora</data><data key="c">south</data><data key="i">17</data>
            <data key="y">38.57</data><data key="x">-7.91</data><data key="o">1200.5</data></node>
          <node id="b"><data key="l">Porto</data><data key="c">north</data>
            <data key="y">41.15</data><data key="x">-8.61</data></node>
          <node id="c"><data key="l"><![CDATA[León]]></data>
            <data key="y">42.6</data><data key="x">-5.57</data><data key="o">30</data></node>
          <node id="d"><data key="l">Madrid</data>
            <data key="y">40.42</data><data key="x">-3.7</data><data key="o">7</data></node>
          <edge source="a" target="b"><data key="w">312.5</data><data key="r">true</data></edge>
          <edge source="b" target="c"><data key="w">1400</data></edge>
          <edge source="c" target="a"><data key="w">7</data></edge>
          <edge source="d" target="a"><data key="w">0</data></edge>
        </graph>
      </graphml>
      """;
  static final String CLU = "1\n2\n3\n3\n\n0 1 12.5\n0 2 1400\n1 2 7\n1 3 0\n";
  static final String GLNS = "N: 4\nM: 3\n1 1\n2 2\n3 3 4\n9 1 2 3\n1 9 4 5\n2 4 9 6\n3 5 6 9\n";
  static final String COORDINATES = "1 0 0\n2 3.5 4\n3 -6 8\n";
  static final String GTSPLIB =
      """
      NAME : small
      COMMENT : Städte: four
      TYPE : GTSP
      DIMENSION : 4
      GTSP_SETS : 3
      EDGE_WEIGHT_TYPE : EUC_2D
      NODE_COORD_SECTION
      1 0 0
      2 30.5 40
      3 -60 80
      4 1e2 0
      FIXED_EDGES_SECTION
      1 2
      -1
      GTSP_SET_SECTION
      1 1 -1
      2 2 -1
      3 3 4 -1
      EOF
      """;
  static final String MATRIX = matrix("UPPER_ROW", "1 2 3\n4 5\n6");
  static final String EDGES = "DIMENSION: 4\nEDGE_DATA_SECTION\n1 2 5\n2 3 0\n3 4 2.5\n4 1 9\n-1\n";

  static final String STEINER =
      """
      33D32945 STP File, STP Format Version 1.0
      SECTION Comment
      Name "kite"
      Remark "Nodes 9 would be too many"
      END

      SECTION Graph
      Nodes 4
      Edges 4
      E 1 2 5
      E 2 3 0
      E 3 4 2.5
      E 4 1 1400
      END

      SECTION Terminals
      Terminals 2
      T 1
      T 3
      END

      SECTION Coordinates
      DD 1 0 0
      DD 2 30 -40
      DD 3 60 0
      DD 4 30 90
      END
      EOF
      """;

  /** Four sites in each format that has fields: protected, connected, optional and unstated. */
  static final List<String> WITH_NEEDS =
      List.of(
          "id,x,y,need\na,0,0,protected\nb,1,0,connected\nc,1,1,optional\nd,0,1,\n",
          "id,need\na,2\nb,1\nc,0\nd\n\n" + LINKS,
          """
          {"sites": [{"id": "a", "need": 2}, {"id": "b", "need": "connected"}, {"id": "c", "need": 0},
                     {"id": "d", "need": null}],
           "links": [["a", "b", 1], ["b", "c", 2], ["c", "d", 3], ["d", "a", 4]]}
          """,
          """
          {"type": "FeatureCollection", "features": [
           {"type": "Feature", "id": "a", "properties": {"need": "Protected"}, "geometry": {"type": "Point", "coordinates": [0, 0]}},
           {"type": "Feature", "id": "b", "properties": {"need": 1}, "geometry": {"type": "Point", "coordinates": [1, 0]}},
           {"type": "Feature", "id": "c", "properties": {"need": "optional"}, "geometry": {"type": "Point", "coordinates": [1, 1]}},
           {"type": "Feature", "id": "d", "properties": {}, "geometry": {"type": "Point", "coordinates": [0, 1]}}]}
          """,
          """
          graph [
            node [ id 1 need 2 ] node [ id 2 need "connected" ] node [ id 3 need 0 ] node [ id 4 ]
            edge [ source 1 target 2 dist 1 ] edge [ source 2 target 3 dist 2 ]
            edge [ source 3 target 4 dist 3 ] edge [ source 4 target 1 dist 4 ]
          ]
          """,
          """
          <graphml><key id="n" for="node" attr.name="need"/><key id="w" for="edge" attr.name="cost"/>
            <graph edgedefault="undirected">
              <node id="a"><data key="n">protected</data></node><node id="b"><data key="n">1</data></node>
              <node id="c"><data key="n">optional</data></node><node id="d"/>
              <edge source="a" target="b"><data key="w">1</data></edge>
              <edge source="b" target="c"><data key="w">2</data></edge>
              <edge source="c" target="d"><data key="w">3</data></edge>
              <edge source="d" target="a"><data key="w">4</data></edge>
          </graph></graphml>
          """);

  static final List<String> ALL =
      List.of(
          CSV,
          CSV + LINKS,
          LINKS,
          JSON,
          GEOJSON,
          GML,
          GRAPHML,
          CLU,
          GLNS,
          COORDINATES,
          GTSPLIB,
          MATRIX,
          EDGES,
          STEINER);

  private Samples() {}

  static String matrix(String layout, String weights) {
    return "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_SECTION\n"
        + weights
        + "\nEDGE_WEIGHT_FORMAT: "
        + layout
        + "\nEOF";
  }

  /**
   * Reads with options given as key, value, key, value. The samples' opening costs count as
   * lengths.
   */
  static ParsedInstance read(String text, String... options) {
    return read(text.getBytes(UTF_8), options);
  }

  static ParsedInstance read(byte[] content, String... options) {
    Map<String, String> texts = new HashMap<>(Map.of("accept", "money-and-length"));
    for (int at = 0; at < options.length; at += 2) {
      texts.put(options[at], options[at + 1]);
    }
    return InstanceReader.read(content, "sample", ReadOptions.parse(texts), InputLimits.DEFAULTS);
  }

  static String write(NetworkFormat format, Instance instance, Network network) {
    return new String(format.write(instance, network, WeakPoints.NONE), UTF_8);
  }

  static void assertRefused(String text, String... parts) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(parts);
  }

  /** All that defines the problem, in a form that can be compared. */
  static List<Object> content(Instance instance) {
    return List.of(instance.sites(), costs(instance), instance.requirements());
  }

  /** The first letter of each site's need. */
  static String needs(Instance instance) {
    return instance.sites().stream()
        .map(site -> site.need().name().substring(0, 1))
        .collect(Collectors.joining());
  }

  static String needs(ParsedInstance parsed) {
    return needs(parsed.instance());
  }

  /** The costs of the pairs 0-1, 0-2, ..., 1-2, .... */
  static List<Double> costs(Instance instance) {
    List<Double> costs = new ArrayList<>();
    for (int u = 0; u < instance.siteCount(); u++) {
      for (int v = u + 1; v < instance.siteCount(); v++) {
        costs.add(instance.cost(u, v));
      }
    }
    return costs;
  }

  static byte[] gzip(byte[] content) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream stream = new GZIPOutputStream(packed)) {
      stream.write(content);
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
    return packed.toByteArray();
  }
}
