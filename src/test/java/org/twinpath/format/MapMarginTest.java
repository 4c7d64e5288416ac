package org.twinpath.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.twinpath.format.PlannerFiles.bestEffort;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.twinpath.model.Instance;
import org.twinpath.solver.SolveResult;
import org.twinpath.testing.Draws;
import org.twinpath.testing.OsmMap;
import org.twinpath.worker.InstanceCodec;

/** Reading only what lies around the sites gives the design that the whole map gives. */
class MapMarginTest {
  private static final int SIDE = 21;
  private static final int STEP = 700;

  /** A grid of lanes with gaps, which a river parts from north to south but for a few bridges. */
  private static OsmMap country(Random random, double gaps, int... bridges) {
    OsmMap map = new OsmMap();
    long[][] corners = new long[SIDE][SIDE];
    for (int x = 0; x < SIDE; x++) {
      for (int y = 0; y < SIDE; y++) {
        int row = y;
        corners[x][y] =
            map.node(
                STEP * (x - SIDE / 2) + random.nextInt(200),
                STEP * (y - SIDE / 2) + random.nextInt(200));
        boolean overRiver = x == SIDE / 2 + 1;
        if (x > 0
            && (overRiver
                ? Arrays.stream(bridges).anyMatch(at -> at == row)
                : random.nextDouble() > gaps)) {
          map.way(
              "highway=" + (random.nextBoolean() ? "track" : "tertiary"),
              corners[x - 1][y],
              corners[x][y]);
        }
        if (y > 0 && random.nextDouble() > gaps) {
          map.way("highway=track", corners[x][y - 1], corners[x][y]);
        }
      }
    }
    return map;
  }

  private static String sites(Random random, int count, String need) {
    StringBuilder sites = new StringBuilder("id,lon,lat,need\n");
    for (int site = 0; site < count; site++) {
      sites
          .append(
              OsmMap.site(
                  "s" + site,
                  (site % 2 == 0 ? -900 : 900) + random.nextInt(900),
                  random.nextInt(1800) - 900))
          .append(',')
          .append(need)
          .append('\n');
    }
    return sites.toString();
  }

  @Test
  void theOptimumIsThatOfTheWholeMap() {
    int cut = 0;
    int draws = Draws.of(120);
    for (int seed = 0; seed < draws; seed++) {
      Random random = new Random(seed);
      byte[] map = country(random, 0.25, random.ints(1 + seed % 4, 5, SIDE - 5).toArray()).pbf();
      String sites = sites(random, 2 + seed % 5, seed % 3 == 0 ? "connected" : "protected");
      String prices = seed % 2 == 0 ? "highway=tertiary:3000" : "";
      Function<String, ParsedInstance> withMargin =
          margin ->
              PlannerFiles.read(
                  sites,
                  null,
                  map,
                  "costPerKm",
                  "1000",
                  "streetPrices",
                  prices,
                  "maxDrop",
                  "900",
                  "accept",
                  "islands",
                  "streetMargin",
                  margin);
      ParsedInstance around = withMargin.apply("");
      ParsedInstance whole = withMargin.apply("100000");

      SolveResult found = bestEffort(around.instance());
      SolveResult expected = bestEffort(whole.instance());

      assertThat(found.status()).as("seed %d", seed).isEqualTo(expected.status());
      if (expected.cost() != null) {
        assertThat(found.cost())
            .as("seed %d", seed)
            .isCloseTo(expected.cost(), withinPercentage(1e-6));
      }
      cut += around.instance().siteCount() < whole.instance().siteCount() ? 1 : 0;
    }
    assertThat(cut).isGreaterThan(draws / 4);
  }

  @Test
  void theMarginGrowsToASecondBridgeOnlyForProtectedSites() {
    byte[] map = country(new Random(1), 0, SIDE / 2, SIDE / 2 + 4).pbf();

    ParsedInstance connected = PlannerFiles.read(sites(new Random(1), 2, "connected"), null, map);
    ParsedInstance protectedOnes =
        PlannerFiles.read(sites(new Random(1), 2, "protected"), null, map);

    assertThat(PlannerFiles.warnings(connected))
        .containsPattern("more than [12]000 m beyond the outermost sites");
    assertThat(bestEffort(protectedOnes.instance()).cost()).isGreaterThan(6);
  }

  @Test
  void aScenarioThatMayNeedMoreOfTheMapRaisesAQuestion() {
    byte[] map = country(new Random(1), 0, SIDE / 2, SIDE / 2 + 4).pbf();
    Instance read = PlannerFiles.read(sites(new Random(1), 2, "connected"), null, map).instance();
    Instance stored = InstanceCodec.decode(InstanceCodec.encode(read));

    GisFiles.asked(
        "margin", () -> ReadOptions.parse(Map.of("protectedSites", "s0,s1")).applyTo(stored));
    assertThat(ReadOptions.parse(Map.of("siteCosts", "s0:0")).applyTo(stored).siteCount())
        .isEqualTo(read.siteCount());
  }

  @Test
  void aMarginThatCannotGrowFarEnoughRaisesAQuestion() {
    byte[] map = country(new Random(1), 0, SIDE / 2).pbf();
    byte[] sites = PlannerFiles.bytes(sites(new Random(1), 2, "protected"));
    InputLimits few = new InputLimits(1 << 20, 1 << 20, 200, 10_000, 32);

    GisFiles.asked(
        "margin", () -> InstanceReader.read(sites, null, map, "plan", ReadOptions.DEFAULTS, few));
    assertThatThrownBy(
            () ->
                InstanceReader.read(
                    sites,
                    null,
                    map,
                    "plan",
                    ReadOptions.parse(Map.of("streetMargin", "9000")),
                    few))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("streets around the sites");
  }
}
