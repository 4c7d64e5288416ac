package org.twinpath.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.twinpath.generate.RandomInstances;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.model.Protection;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;
import org.twinpath.model.WeakPoints;
import org.twinpath.testing.ExhaustiveSearch;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The files in instances/ are what their index says. */
class ExamplesTest {
  private static final Path FOLDER = Path.of("instances");

  private static Instance example(String file) throws IOException {
    ParsedInstance parsed = InstanceReader.read(FOLDER.resolve(file));
    assertThat(parsed.warnings()).isEmpty();
    return parsed.instance();
  }

  @Test
  void theIndexListsEveryExampleAndEachReadsCleanly() throws IOException {
    Set<String> listed = new HashSet<>(Set.of("index.json"));
    for (JsonNode entry : new JsonMapper().readTree(FOLDER.resolve("index.json"))) {
      listed.add(entry.get("file").asString());
      Map<String, String> options = new HashMap<>();
      entry.path("options").forEachEntry((key, value) -> options.put(key, value.asString()));
      options.keySet().removeIf(key -> !ReadOptions.isKey(key));
      byte[] file = Files.readAllBytes(FOLDER.resolve(entry.get("file").asString()));
      byte[] streets = null;
      if (entry.has("streets")) {
        listed.add(entry.get("streets").asString());
        streets = Files.readAllBytes(FOLDER.resolve(entry.get("streets").asString()));
      }
      // The tutorial shows what becomes of a planner's own column.
      assertThat(
              InstanceReader.read(
                      file,
                      null,
                      streets,
                      "example",
                      ReadOptions.parse(options),
                      InputLimits.DEFAULTS)
                  .warnings())
          .allMatch(warning -> warning.contains("were not used: \"Owner\"."));
    }
    try (Stream<Path> files = Files.walk(FOLDER)) {
      assertThat(files.filter(Files::isRegularFile))
          .containsExactlyInAnyOrderElementsOf(listed.stream().map(FOLDER::resolve).toList());
    }
  }

  @Test
  void theBestNetworkOfHubsIsCheaperThanAnyRing() throws IOException {
    Instance hubs = example("hubs.json");
    Network ring =
        ExhaustiveSearch.optimum(new Problem(hubs, Survivability.SITE, Topology.RING))
            .orElseThrow();
    assertThat(ExhaustiveSearch.optimum(new Problem(hubs)).orElseThrow().cost())
        .isLessThan(ring.cost());
  }

  @Test
  void theBottleneckSurvivesOnlyTheLossOfALink() throws IOException {
    Instance bottleneck = example("bottleneck.json");
    assertThat(ExhaustiveSearch.optimum(new Problem(bottleneck))).isEmpty();
    assertThat(ExhaustiveSearch.optimum(new Problem(bottleneck, Survivability.LINK, Topology.ANY)))
        .isPresent();
  }

  @Test
  void theTownsOnlyWeakPointsAreOnTheLaneToTheWaterworks() throws IOException {
    Instance town = example("town.json");
    List<Link> streets = new ArrayList<>();
    for (int site = 0; site < town.siteCount(); site++) {
      int from = site;
      town.forEachLink(from, (to, cost) -> streets.add(new Link(from, to)));
    }
    Network all = Network.of(town, streets);
    Problem bestEffort =
        new Problem(town, Survivability.SITE, Topology.ANY, Protection.BEST_EFFORT);
    assertThat(NetworkChecker.check(new Problem(town), all).valid()).isFalse();
    assertThat(NetworkChecker.check(bestEffort, all).valid()).isTrue();
    assertThat(WeakPoints.of(bestEffort, all).sites())
        .map(site -> town.site(site).id())
        .containsExactly("i2", "mill-lane");
    assertThat(bestEffort.clustersWith(Need.PROTECTED)).hasSize(5);
    assertThat(bestEffort.clustersWith(Need.CONNECTED)).hasSize(5 + 8);
  }

  @Test
  void theRandomExampleIsWhatItsSeedGives() throws IOException {
    assertThat(FOLDER.resolve("random500.gtsp"))
        .hasContent(InstanceWriter.GTSPLIB.write(RandomInstances.uniform(500, 100, 1)));
  }
}
