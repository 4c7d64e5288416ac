package org.twinpath.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.twinpath.format.PlannerFiles.bestEffort;
import static org.twinpath.format.Samples.read;

import java.io.IOException;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.model.CostBreakdown;
import org.twinpath.model.Instance;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.testing.BenchmarkData;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Operators' backbones, a town's streets and a GIS's buildings. Skipped without the data. */
class PlannersDataTest {
  private static byte[] file(String name) throws IOException {
    return FileContent.of(BenchmarkData.path(name), InputLimits.DEFAULTS);
  }

  private static SolveResult backbone(String name) throws IOException {
    return bestEffort(
        PlannerFiles.read(
                file("fibre/" + name + ".nodes.geojson"),
                file("fibre/" + name + ".spans.geojson"),
                null)
            .instance());
  }

  @ParameterizedTest
  @ValueSource(strings = {"kenya-jtl", "kenya-nofbi", "nigeria-mtn"})
  void aBackboneGetsTheDesignOfItsSpansAlone(String name) throws IOException {
    SolveResult result = backbone(name);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(bestEffort(read(file("fibre/" + name + ".spans.geojson")).instance()).cost())
        .isCloseTo(result.cost(), within(1e-6));
  }

  @Test
  void aWorkbookGivesTheDesignOfItsGeoJson() throws IOException {
    assertThat(bestEffort(read(file("fibre/kenya-nofbi.xlsx")).instance()).cost())
        .isCloseTo(backbone("kenya-nofbi").cost(), within(1e-6));
    assertThat(read(file("gis/CORONET_Global_Topology.xlsx")).instance().linkCount())
        .isEqualTo(136);
  }

  @Test
  void rwandaIsToldItsIslands() throws IOException {
    assertThat(backbone("rwanda").obstacle().message())
        .contains("11 islands", "\"Muhanga\"", " at 29.");
  }

  @Test
  void addressesGetADesignInMoneyAlongTheStreets() throws Exception {
    Random random = new Random(1);
    String addresses =
        IntStream.range(0, 20)
            .mapToObj(
                i ->
                    i
                        + " Oak Avenue,"
                        + random.nextDouble(37.817, 37.828)
                        + ","
                        + random.nextDouble(-122.243, -122.218))
            .collect(Collectors.joining("\n", "address,lat,lon\n", ""));
    byte[] streets = file("osm/piedmont.graphml");
    Instance instance =
        PlannerFiles.read(addresses, null, streets, "costPerKm", "50000").instance();
    SolveResult result = bestEffort(instance);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    JsonNode download =
        new JsonMapper().readTree(Samples.write(NetworkFormat.GEOJSON, instance, result.network()));
    assertThat(download.get("cost").asDouble())
        .isCloseTo(50_000 * download.get("kilometres").asDouble(), within(0.1));
    double drawn = 0;
    for (JsonNode feature : download.get("features")) {
      JsonNode points = feature.at("/geometry/coordinates");
      for (int at = 1; points.get(0).isArray() && at < points.size(); at++) {
        double east = points.get(at).get(0).asDouble() - points.get(at - 1).get(0).asDouble();
        double north = points.get(at).get(1).asDouble() - points.get(at - 1).get(1).asDouble();
        drawn += 111.195 * Math.hypot(north, east * Math.cos(Math.toRadians(37.822)));
      }
    }
    // The streets state their lengths, and straight lines between junctions would fall short.
    assertThat(drawn).isCloseTo(download.get("kilometres").asDouble(), withinPercentage(0.05));
  }

  @Test
  void buildingsGetADesignAlongTheirStreets() throws IOException {
    Instance instance =
        PlannerFiles.read(
                file("gis/zone.shp"),
                null,
                file("gis/streets.shp"),
                "costPerKm",
                "50000",
                "entries",
                "1",
                "separation",
                "0")
            .instance();
    SolveResult result = bestEffort(instance);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.network().sites()).containsAll(IntStream.range(0, 15).boxed().toList());
    assertThat(CostBreakdown.of(instance, result.network()).kilometres()).isBetween(1.0, 2.0);
  }
}
