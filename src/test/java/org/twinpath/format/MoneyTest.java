package org.twinpath.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.twinpath.format.PlannerFiles.cost;
import static org.twinpath.format.PlannerFiles.warnings;
import static org.twinpath.format.Samples.assertRefused;
import static org.twinpath.format.Samples.read;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.Solver;
import org.twinpath.testing.ExhaustiveNeeds;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Prices per kilometre, and the units that they meet. */
class MoneyTest {
  /** On the equator a degree is 111.195 km. */
  private static final double DEGREE = 6371.0088 * Math.PI / 180;

  private static final String SITES =
      "id,lat,lon,opening cost\na,0,10,500\nb,0,11,0\nc,1,10,0\nd,0,12,0\n";

  @Test
  void pricesEveryPairAndGivesThePartsApart() {
    ParsedInstance parsed = read(SITES, "costPerKm", "1000", "detour", "1.5", "currency", "EUR");
    Instance instance = parsed.instance();
    assertThat(cost(parsed, "a", "d")).isCloseTo(3000 * DEGREE, within(1e-6));
    assertThat(instance.costs()).isInstanceOf(DistanceCosts.class);
    assertThat(warnings(parsed)).doesNotContain("costPerKm");
    Network network = Network.of(instance, List.of(new Link(0, 1), new Link(0, 2)));
    JsonNode json =
        JsonMapper.shared().readTree(Samples.write(NetworkFormat.JSON, instance, network));
    assertThat(json.get("siteCost").asDouble()).isEqualTo(500);
    assertThat(json.get("linkCost").asDouble()).isCloseTo(3000 * DEGREE, within(1e-6));
    assertThat(json.get("kilometres").asDouble()).isCloseTo(3 * DEGREE, within(1e-6));
    assertThat(json.get("currency").asString()).isEqualTo("EUR");
    assertThat(Samples.costs(read(InstanceWriter.JSON.write(instance)).instance()))
        .isEqualTo(Samples.costs(instance));
  }

  @Test
  void pricedDistancesGiveTheOptimumOfTheirTable() {
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      StringBuilder table = new StringBuilder("id,cluster,lat,lon,opening cost,need\n");
      for (int site = 0; site < 9; site++) {
        int need = round % 2 == 0 ? 2 : (site % 6 + 2) % 3;
        table.append(
            "s%d,c%d,%s,%s,%d,%d\n"
                .formatted(
                    site,
                    site % 6,
                    50 + random.nextDouble(),
                    random.nextDouble(),
                    random.nextInt(300_000),
                    need));
      }
      Instance priced = read(table.toString(), "costPerKm", "9000").instance();
      Instance bare = read(table.toString()).instance();
      Instance tabulated =
          new Instance(
              "table", bare.sites(), MatrixCosts.of(9, (u, v) -> 9000 * bare.costs().cost(u, v)));
      assertThat(new Solver().solve(priced, SolveOptions.defaults()).cost())
          .isCloseTo(
              ExhaustiveNeeds.optimum(new Problem(tabulated)).orElseThrow().cost(), within(0.01));
    }
  }

  @Test
  void asksAboutOpeningCostsBesideBareDistances() {
    for (String links : List.of("", "from,to\na,b\n", "from,to,km\na,b,120\n")) {
      assertThatThrownBy(() -> PlannerFiles.read(SITES + links, null, null))
          .hasMessageContainingAll("bare length", "set costPerKm");
    }
    assertThat(cost(PlannerFiles.read(SITES + "from,to,cost\na,b,120\n", null, null), "a", "b"))
        .isEqualTo(120);
  }

  @Test
  void aLinkMayStateItsCostItsPriceItsLengthOrThatItExists() {
    String links =
        """
        from,to,cost,Cost per km (EUR),length (km),existing
        a,b,77,,,
        a,c,,20,200,yes
        a,d,,,,yes
        b,c,,,300,no
        b,d,,,,
        """;
    ParsedInstance parsed = read(SITES + links, "costPerKm", "1000", "detour", "2");
    assertThat(Samples.costs(parsed.instance()).subList(0, 4))
        .containsExactly(77.0, 4000.0, 0.0, 300_000.0);
    assertThat(cost(parsed, "b", "d")).isCloseTo(2000 * DEGREE, within(1e-6));
    LinkDetails built = parsed.instance().detailsOf(new Link(0, 3));
    assertThat(built.existing()).isTrue();
    assertThat(built.kilometres()).isCloseTo(4 * DEGREE, within(1e-6));
    assertRefused(SITES + "from,to,cost per km\na,b,5\nb,c,\n", "Line 8", "costPerKm");
  }

  @Test
  void amountsMayHaveTheSignOfOneCurrency() {
    String links = "from;to;cost\na;b;1.200,50 €\nb;c;%s\n";
    assertThat(Samples.costs(read(links.formatted("€7")).instance()))
        .containsExactly(1200.5, LinkCosts.NO_LINK, 7.0);
    assertRefused(links.formatted("$7"), "Line 3", "one currency");
  }

  @Test
  void aDetourLeavesDrawnLinesAlone() {
    String links = "from,to,wkt\na,b,\"LINESTRING (10 0, 10.5 0, 11 0)\"\nb,d,\n";
    ParsedInstance parsed = read(SITES + links, "costPerKm", "1", "detour", "2");
    assertThat(cost(parsed, "a", "b")).isCloseTo(DEGREE, within(1e-6));
    assertThat(cost(parsed, "b", "d")).isCloseTo(2 * DEGREE, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "length, 120, , 120",
    "length, 120000, , 120",
    "length_m, 5, , 0.005",
    "Distance (mi), 100, , 160.9344",
    "length, 120, m, 0.12",
  })
  void findsTheUnitOfALength(String name, String length, String unit, double kilometres) {
    String table = SITES + "from,to," + name + "\na,b," + length + "\n";
    ParsedInstance parsed = read(table, "costPerKm", "1", "lengthUnit", unit == null ? "" : unit);
    assertThat(cost(parsed, "a", "b")).isCloseTo(kilometres, within(1e-9));
    assertThat(warnings(parsed)).doesNotContain("unit");
  }

  @Test
  void asksForAUnitAndAboutAnOptionThatAppliesToNothing() {
    String grid = "id,x,y\na,500000,6000000\nb,503000,6004000\nc,500000,6001000\n";
    assertThatThrownBy(() -> read(grid, "costPerKm", "10")).hasMessageContaining("lengthUnit=m");
    assertThat(cost(read(grid, "costPerKm", "10", "lengthUnit", "m"), "a", "b"))
        .isCloseTo(50, within(1e-9));
    assertThatThrownBy(() -> read("from,to,length\na,b,1\nb,c,2\n", "costPerKm", "10"))
        .hasMessageContaining("lengthUnit=km");
    assertThatThrownBy(() -> read(Samples.LINKS, "costPerKm", "10", "detour", "2"))
        .hasMessageContainingAll("costPerKm applies to no link", "The option detour");
    assertThatThrownBy(
            () -> read("id,x,y\na,10.51,59.7\nb,10.62,59.8\nc,11.03,59.9\n", "costPerKm", "10"))
        .hasMessageContaining("crs=EPSG:4326");
  }
}
