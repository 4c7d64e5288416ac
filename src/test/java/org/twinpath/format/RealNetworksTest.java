package org.twinpath.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Need;
import org.twinpath.model.Position;
import org.twinpath.model.Site;
import org.twinpath.testing.BenchmarkData;

/** Streets, backbones and Steiner graphs, each against a second reading by regular expressions. */
class RealNetworksTest {
  private static final String STREETS =
      """
      <graphml><key id="c" for="graph" attr.name="crs"/><key id="m" for="edge" attr.name="length"/>
      <key id="x" for="node" attr.name="x"/><key id="y" for="node" attr.name="y"/>
      <graph edgedefault="directed">
      <node id="1"><data key="x">8</data><data key="y">50</data></node>
      <node id="2"><data key="x">8.5</data><data key="y">50</data></node>
      <node id="3"><data key="x">8</data><data key="y">51</data></node>
      <edge source="1" target="2" id="0"><data key="m">70.5</data></edge>
      <edge source="2" target="1" id="1"><data key="m">60.5</data></edge>
      <data key="c">epsg:4326</data></graph></graphml>
      """;

  private static List<MatchResult> matches(Path file, String pattern) throws IOException {
    return Pattern.compile(pattern).matcher(Files.readString(file)).results().toList();
  }

  /**
   * The instance has just the links that the matches give as two ids and a cost, and the halves of
   * those that run another way.
   */
  private static void assertLinks(Instance instance, List<MatchResult> stated) {
    Map<Link, Double> cheapest = new HashMap<>();
    for (MatchResult link : stated) {
      int from = instance.indexOf(link.group(1)).orElseThrow();
      int to = instance.indexOf(link.group(2)).orElseThrow();
      if (from != to) {
        cheapest.merge(new Link(from, to), Double.valueOf(link.group(3)), Math::min);
      }
    }
    long halves =
        2 * instance.sites().stream().filter(site -> site.id().startsWith("via-")).count();
    assertThat(instance.linkCount() - halves).as(instance.name()).isEqualTo(cheapest.size());
    assertThat(
            cheapest.keySet().stream()
                .filter(l -> instance.cost(l.from(), l.to()) != cheapest.get(l)))
        .as(instance.name())
        .isEmpty();
  }

  private static List<String> ids(Instance instance, Need need) {
    return instance.sites().stream().filter(site -> site.need() == need).map(Site::id).toList();
  }

  @Test
  void readsEveryTownWithTheNeedsInItsName() throws IOException {
    for (Path file : BenchmarkData.files("streets")) {
      ParsedInstance parsed = InstanceReader.read(file);
      Instance town = parsed.instance();
      assertThat(parsed.warnings()).isEmpty();
      assertThat(town.name())
          .endsWith(
              "-" + ids(town, Need.PROTECTED).size() + "-" + ids(town, Need.CONNECTED).size());
      assertLinks(town, matches(file, "(?m)^(\\d+),(\\d+),(\\d+)$"));
    }
  }

  @Test
  void readsEveryBackboneWithDistAsTheCost() throws IOException {
    List<Path> files = BenchmarkData.files("backbones");
    assertThat(files).hasSize(203);
    for (Path file : files) {
      Instance backbone = InstanceReader.read(file).instance();
      assertThat(backbone.isAllProtected()).isTrue();
      assertThat(backbone.clusterCount()).isEqualTo(matches(file, "node \\[").size());
      assertLinks(backbone, matches(file, "source (\\d+)\\s+target (\\d+)\\s+dist (\\S+)"));
    }
  }

  @Test
  void readsEverySteinerFile() throws IOException {
    for (Path file : BenchmarkData.files("steiner")) {
      ParsedInstance parsed = InstanceReader.read(file);
      assertThat(parsed.warnings()).isEmpty();
      assertThat(ids(parsed.instance(), Need.PROTECTED)).isEmpty();
      assertThat(ids(parsed.instance(), Need.CONNECTED))
          .containsExactlyInAnyOrderElementsOf(
              matches(file, "(?m)^T (\\d+)").stream().map(terminal -> terminal.group(1)).toList());
      assertLinks(parsed.instance(), matches(file, "(?m)^E (\\d+) (\\d+) (\\d+)"));
    }
  }

  @Test
  void aCityTakesMemoryInProportionToItsSites() throws IOException {
    Path file = BenchmarkData.path("steiner/instance064.gr");
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = thread.getCurrentThreadAllocatedBytes();
    Instance city = InstanceReader.read(file).instance();
    assertThat((thread.getCurrentThreadAllocatedBytes() - before) / city.siteCount())
        .isLessThan(10_000);
  }

  @ParameterizedTest
  @CsvSource({
    "piedmont, -122.2, 37.8",
    "lower-manhattan, -74.0, 40.7",
    "barao-geraldo, -47.1, -22.8"
  })
  void readsStreetsAsOsmnxSavesThem(String name, double lon, double lat) throws IOException {
    Path file = BenchmarkData.path("osm/" + name + ".graphml");
    List<String> chosen =
        matches(file, "<node id=\"(\\d+)").stream().limit(3).map(node -> node.group(1)).toList();
    Instance town =
        Samples.read(
                Files.readAllBytes(file),
                "defaultNeed",
                "optional",
                "protectedSites",
                String.join(",", chosen))
            .instance();
    assertThat(ids(town, Need.PROTECTED)).isEqualTo(chosen);
    assertThat(ids(town, Need.OPTIONAL)).hasSize(town.siteCount() - 3);
    Position position = town.site(0).position();
    assertThat(position.geographic()).isTrue();
    assertThat(position.x()).isCloseTo(lon, within(0.1));
    assertThat(position.y()).isCloseTo(lat, within(0.1));
    String length = matches(file, "<key(?=[^>]*\"length\")[^>]* id=\"(\\w+)").get(0).group(1);
    assertLinks(
        town,
        matches(
            file,
            "(?s)<edge[^>]*source=\"(\\d+)\" target=\"(\\d+)\".*?\"" + length + "\">([^<]+)"));
  }

  @Test
  void theCrsOfAGraphSaysWhetherXAndYAreDegrees() {
    Instance town = Samples.read(STREETS).instance();
    assertThat(town.site(1).position()).isEqualTo(new Position(8.5, 50, true));
    assertThat(town.cost(0, 1)).isEqualTo(60.5);
    assertThat(
            Samples.read(STREETS.replace("epsg:4326", "epsg:25832")).instance().site(1).position())
        .isEqualTo(new Position(8.5, 50, false));
    Samples.assertRefused(
        STREETS.replace("epsg:4326", "PROJCRS[BASEGEOGCRS[ID[EPSG,4326]]]"), "coordinate system");
  }

  @Test
  void edgesWithoutALengthAreMeasuredOnTheGlobe() {
    ParsedInstance parsed = Samples.read(STREETS.replaceAll("<data key=\"m\">.*?</data>", ""));
    // Half a degree along the 50th parallel.
    assertThat(parsed.instance().cost(0, 1)).isCloseTo(0.5 * 111.195 * 0.64279, within(0.01));
  }
}
