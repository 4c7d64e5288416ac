package org.twinpath.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.generate.RandomInstances;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.Network;
import org.twinpath.model.Position;
import org.twinpath.model.Problem;
import org.twinpath.model.Site;
import org.twinpath.report.GapCurveCsv;
import org.twinpath.solver.ProgressPoint;
import org.twinpath.testing.RandomProblems;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class WritersTest {
  private static final List<String> AWKWARD =
      List.of(
          "=1+1",
          "'=1+1",
          "-5",
          "@x",
          "a,b",
          "a;=b",
          "a;'b",
          "say \"hi\"",
          "<img src=x onerror=alert(1)>",
          "&amp;",
          " edge ",
          "from",
          "to",
          "id",
          "name",
          "Łódź 東京 😀",
          "007",
          "{}",
          "#1",
          "=\"7\"",
          "graph [",
          "Total");

  /** Sites with awkward ids and labels, in a seeded order. */
  private static Instance awkward(long seed) {
    Random random = new Random(seed);
    List<String> ids = new ArrayList<>(AWKWARD);
    Collections.shuffle(ids, random);
    List<Site> sites = new ArrayList<>();
    for (String id : ids) {
      Position position =
          seed % 3 == 0
              ? null
              : new Position(random.nextDouble(-90, 90), random.nextDouble(-90, 90), seed % 3 == 1);
      sites.add(new Site(id, "c" + id.strip(), id + "!", position, random.nextInt(3) / 4.0));
    }
    return new Instance(
        "</title>", sites, MatrixCosts.of(ids.size(), (u, v) -> random.nextDouble(1000)));
  }

  private static Network ring(Instance instance) {
    int count = instance.siteCount();
    return Network.of(
        instance,
        IntStream.range(0, count).mapToObj(site -> new Link(site, (site + 1) % count)).toList());
  }

  @ParameterizedTest
  @EnumSource(names = {"JSON", "GEOJSON", "CSV", "GRAPHML"})
  void aNetworkReadsBack(NetworkFormat format) {
    for (long seed = 0; seed < 24; seed++) {
      Instance instance = awkward(seed);
      String text = Samples.write(format, instance, ring(instance));
      assertThat(NetworkReader.read(text.getBytes(UTF_8), instance, InputLimits.DEFAULTS))
          .as(text)
          .isEqualTo(ring(instance));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"GEOJSON", "GRAPHML"})
  void aNetworkIsAnInstanceToo(NetworkFormat format) {
    for (long seed = 0; seed < 3; seed++) {
      Instance instance = awkward(seed);
      Instance back = Samples.read(Samples.write(format, instance, ring(instance))).instance();
      assertThat(back.sites())
          .extracting(Site::id, Site::position, Site::openingCost)
          .isEqualTo(
              instance.sites().stream()
                  .map(s -> tuple(s.id(), s.position(), s.openingCost()))
                  .toList());
      assertThat(ring(back)).isEqualTo(ring(instance));
    }
  }

  @Test
  void theJsonHasTheShapeOfTheApi() {
    Instance instance = Samples.read(Samples.CLU).instance();
    Network network = Network.of(instance, List.of(new Link(0, 1), new Link(0, 2)));
    String json =
        JsonMapper.shared()
            .readTree(Samples.write(NetworkFormat.JSON, instance, network))
            .toString();
    assertThat(json)
        .isEqualTo(
            "{'cost':1412.5,'siteCost':0,'linkCost':1412.5,'sites':['0','1','2'],'links':[{'from':'0','to':'1','cost':12.5},{'from':'0','to':'2','cost':1400}],'weakPoints':{'sites':[],'links':[]}}"
                .replace('\'', '"'));
    byte[] printed = ("{\"result\": {}, \"solution\": " + json + "}").getBytes(UTF_8);
    assertThat(NetworkReader.read(printed, instance, InputLimits.DEFAULTS)).isEqualTo(network);
  }

  @Test
  void aLinkThatDoesNotExistIsLeftToTheChecker() {
    Instance instance = Samples.read(Samples.CLU).instance();
    assertThat(
            NetworkReader.read(
                    "from,to,cost\n0,3,1".getBytes(UTF_8), instance, InputLimits.DEFAULTS)
                .cost())
        .isInfinite();
    assertThatThrownBy(
            () ->
                NetworkReader.read("from,to\n0,9".getBytes(UTF_8), instance, InputLimits.DEFAULTS))
        .hasMessageContainingAll("Line 2", "\"9\"");
  }

  @Test
  void noCellStartsAFormula() throws IOException {
    Instance instance = awkward(0);
    String csv = Samples.write(NetworkFormat.CSV, instance, ring(instance));
    assertThat(csv).startsWith("\uFEFFfrom,to,cost,from_label").doesNotContain(";=");
    for (CSVRecord row : CSVParser.parse(csv, CSVFormat.DEFAULT)) {
      assertThat(row).noneMatch(cell -> cell.matches("\\s*[=+@-].*"));
    }
  }

  @Test
  void jgraphtReadsTheGraphMl() {
    Instance instance = Samples.read(Samples.JSON).instance();
    Network network = Network.of(instance, List.of(new Link(0, 1), new Link(1, 2), new Link(0, 2)));
    Graph<String, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    GraphMLImporter<String, DefaultWeightedEdge> importer = new GraphMLImporter<>();
    importer.setVertexFactory(id -> id);
    importer.setEdgeWeightAttributeName("cost");
    importer.importGraph(
        graph, new StringReader(Samples.write(NetworkFormat.GRAPHML, instance, network)));
    assertThat(graph.vertexSet()).containsExactlyInAnyOrder("a", "b", "c");
    assertThat(graph.edgeSet().stream().map(graph::getEdgeWeight))
        .containsExactlyInAnyOrder(312.5, 1400.0, 7.0);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2})
  void theSvgShowsNamesAsTextAndKeepsSitesOnThePage(long seed) throws Exception {
    Instance instance = awkward(seed);
    byte[] svg = Samples.write(NetworkFormat.SVG, instance, ring(instance)).getBytes(UTF_8);
    Document page =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg));
    List<String> withTooltips = new ArrayList<>();
    NodeList paths = page.getElementsByTagName("path");
    for (int at = 0; at < paths.getLength(); at++) {
      if (paths.item(at).hasChildNodes()) {
        withTooltips.add(((Element) paths.item(at)).getAttribute("d"));
      }
    }
    assertThat(withTooltips).filteredOn(path -> path.contains("L")).hasSameSizeAs(AWKWARD);
    assertThat(page.getElementsByTagName("img").getLength()).isZero();
    assertThat(page.getDocumentElement().getTextContent()).contains(AWKWARD);
    String[] box = page.getDocumentElement().getAttribute("viewBox").split(" ");
    assertThat(withTooltips)
        .filteredOn(path -> path.endsWith("h.01"))
        .hasSameSizeAs(AWKWARD)
        .map(dot -> dot.split("[M h]"))
        .allSatisfy(
            at -> {
              assertThat(Double.valueOf(at[1])).isBetween(0.0, Double.valueOf(box[2]));
              assertThat(Double.valueOf(at[2])).isBetween(0.0, Double.valueOf(box[3]));
            });
  }

  @Test
  void anInstanceReadsBackFromJson() {
    Stream.of(
            RandomProblems.mixed(100).map(Problem::instance),
            Samples.ALL.stream().map(text -> Samples.read(text).instance()),
            Stream.of(awkward(1)))
        .flatMap(instances -> instances)
        .forEach(
            instance -> {
              Instance back = Samples.read(InstanceWriter.JSON.write(instance)).instance();
              assertSameProblem(back, instance);
              assertThat(back.sites())
                  .extracting(Site::id, Site::label, Site::openingCost)
                  .isEqualTo(
                      instance.sites().stream()
                          .map(s -> tuple(s.id(), s.label(), s.openingCost()))
                          .toList());
            });
  }

  @ParameterizedTest
  @EnumSource(names = {"GTSPLIB", "CLU"})
  void anInstanceReadsBackFromTheNumberedFormats(InstanceWriter writer) {
    Stream.concat(
            RandomProblems.stream(100).map(Problem::instance),
            Stream.of(RandomInstances.uniform(30, 6, 1)))
        .forEach(
            instance ->
                assertSameProblem(Samples.read(writer.write(instance)).instance(), instance));
    assertThatThrownBy(() -> writer.write(awkward(0))).hasMessageContaining("opening costs");
  }

  @Test
  void onlyGtsplibOfTheTwoCarriesRequiredLinks() {
    Instance instance = Samples.read(Samples.GTSPLIB).instance();
    assertSameProblem(Samples.read(InstanceWriter.GTSPLIB.write(instance)).instance(), instance);
    assertThatThrownBy(() -> InstanceWriter.CLU.write(instance))
        .hasMessageContaining("required links");
  }

  private static void assertSameProblem(Instance actual, Instance expected) {
    assertThat(Samples.costs(actual)).isEqualTo(Samples.costs(expected));
    assertThat(actual.requirements()).isEqualTo(expected.requirements());
    assertThat(IntStream.range(0, actual.siteCount()))
        .allMatch(site -> actual.clusterOf(site) == expected.clusterOf(site));
  }

  @Test
  void theGapCurveLeavesUnknownValuesEmpty() {
    List<ProgressPoint> points =
        List.of(
            new ProgressPoint(0.5, "heuristic", null, null, null, 0, 0, null, null, null),
            new ProgressPoint(2, "tree", 1e7, 9999000.0, 1e-4, 3, 40, null, null, null));
    assertThat(GapCurveCsv.write(points).lines())
        .containsExactly(
            "seconds,phase,cost,lowerBound,gap,nodes,cuts",
            "0.5,heuristic,,,,0,0",
            "2,tree,10000000,9999000,0.0001,3,40");
  }

  @Test
  void theDrawingListsOrSamplesLinksAsAClientNeeds() {
    JsonMapper mapper = new JsonMapper();
    JsonNode listed = mapper.readTree(Drawing.json(Samples.read(Samples.JSON).instance()));
    assertThat(listed.get("links").toString())
        .isEqualTo("[[0,1,312.5],[0,2,7],[0,3,0],[1,2,1400]]");
    assertThat(listed.at("/sites/0/x").asDouble()).isEqualTo(-7.91);
    assertThat(listed.get("complete").asBoolean()).isFalse();
    assertThat(
            mapper
                .readTree(Drawing.json(Samples.read(Samples.CSV).instance()))
                .get("links")
                .isNull())
        .isTrue();
    List<Site> sites =
        IntStream.range(0, 320).mapToObj(site -> new Site("s" + site, "c" + site)).toList();
    JsonNode dense =
        mapper.readTree(
            Drawing.json(new Instance("dense", sites, MatrixCosts.of(320, (u, v) -> u - v))));
    assertThat(dense.get("sampled").asBoolean()).isTrue();
    assertThat(dense.get("links").size()).isBetween(320 * 8, 320 * 16);
  }

  @Test
  void findsAFormatByItsNameOrExtension() {
    assertThat(NetworkFormat.ofFileName("plan.v2.GeoJSON")).isEqualTo(NetworkFormat.GEOJSON);
    assertThat(InstanceWriter.ofFileName("a.gtsp")).isEqualTo(InstanceWriter.GTSPLIB);
    assertThatThrownBy(() -> NetworkFormat.named("pdf")).hasMessageContainingAll("pdf", "graphml");
  }
}
