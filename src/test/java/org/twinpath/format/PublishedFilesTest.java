package org.twinpath.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jgrapht.nio.gml.GmlEventDrivenImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Link;
import org.twinpath.model.Metric;
import org.twinpath.model.Site;
import org.twinpath.testing.BenchmarkData;

/** The readers against the benchmark data. */
class PublishedFilesTest {
  private static ParsedInstance read(String file) throws IOException {
    return InstanceReader.read(BenchmarkData.path(file));
  }

  @Test
  void readsEveryGtsplibFileAtTheSizeInItsName() throws IOException {
    List<Path> files = BenchmarkData.files("gtsplib");
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      Instance instance = InstanceReader.read(file).instance();
      assertThat(file.getFileName().toString()).matches(instance.clusterCount() + "\\D.*");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "no-eof_31C3k.0.gtsp, 3162, 31, ''",
    "type-remark-wrapped-rows_35si175.gtsp, 175, 35, ''",
    "geom-text-after-eof_49usa1097.gtsp, 1097, 49, ''",
    "glns-simple_tiny.gtsp, 6, 3, ''",
    "weighted-edge-list_joint_gtsp_low_level.gtsp, 676, 210, ''",
    "many-comments-no-eof_dj38.tsp, 38, 8, ''",
    "headerless_tsp.tsp, 29, 29, ''",
    "no-type-extra-key_burma14.tsp, 14, 3, OPTIMAL_COST",
    "fixed-edges_linhp318.tsp, 318, 64, ''"
  })
  void readsAnIrregularFile(String file, int sites, int clusters, String warning)
      throws IOException {
    ParsedInstance parsed = read("irregular/" + file);
    assertThat(parsed.instance().siteCount()).isEqualTo(sites);
    assertThat(parsed.instance().clusterCount()).isEqualTo(clusters);
    assertThat(parsed.warnings().isEmpty()).isEqualTo(warning.isEmpty());
    assertThat(String.join("\n", parsed.warnings())).contains(warning);
  }

  @ParameterizedTest
  @CsvSource({
    "type-without-colon-asymmetric_35ftv170.gtsp, asymmetric",
    "crlf-tabs-bigM_test.gtsp, 'from site 1 to 3 it gives 401, and back 119'",
    "mixedcase-no-weight-type_10eil51.txt, '34 of the 51 sites: \"7\", \"8\"'",
    "colon-sections-no-format_10eil51.txt, '34 of the 51 sites: \"7\", \"8\"'",
    "set-profit-zero-based_11berlin52_T40_p1.sop, profit"
  })
  void refusesAnIrregularFile(String file, String cause) {
    Path path = BenchmarkData.path("irregular/" + file);
    assertThatThrownBy(() -> InstanceReader.read(path))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void keepsFixedEdgesAndLinksThatCostNothing() throws IOException {
    assertThat(read("irregular/fixed-edges_linhp318.tsp").instance().requirements().requiredLinks())
        .containsExactly(new Link(0, 213));
    Instance sparse = read("irregular/weighted-edge-list_joint_gtsp_low_level.gtsp").instance();
    assertThat(sparse.linkCount()).isEqualTo(7006);
    assertThat(Samples.costs(sparse)).contains(0.0);
  }

  @ParameterizedTest
  @CsvSource({
    "rat195, 39rat195",
    "eil51, 11eil51",
    "st70, 14st70",
    "kroA100, 20kroA100",
    "gr17, 4gr17",
    "att48, 10att48",
    "burma14, 3burma14"
  })
  void centreClusteringReproducesGtsplib(String plain, String clustered) throws IOException {
    Instance ours = read("tsplib/" + plain + ".tsp").instance();
    Instance published = read("gtsplib/" + clustered + ".gtsp").instance();
    assertThat(ours.sites())
        .extracting(Site::cluster)
        .isEqualTo(published.sites().stream().map(Site::cluster).toList());
  }

  /** The costs are computed from chords; TSPLIB defines them by the law of cosines. */
  @Test
  void sphericalCostsEqualTheirDefinitionOnEveryPair() throws IOException {
    int checked = 0;
    for (Path file :
        Stream.of("tsplib", "gtsplib")
            .flatMap(folder -> BenchmarkData.files(folder).stream())
            .toList()) {
      if (Files.readString(file, StandardCharsets.ISO_8859_1).contains(": GEO")) {
        DistanceCosts costs = (DistanceCosts) InstanceReader.read(file).instance().costs();
        long wrong = 0;
        for (int u = 0; u < costs.siteCount(); u++) {
          for (int v = 0; v < u; v++) {
            double defined =
                costs.metric() == Metric.GEO
                    ? geo(costs.point(u), costs.point(v))
                    : geom(costs.point(u), costs.point(v));
            wrong += costs.cost(u, v) == defined ? 0 : 1;
          }
        }
        assertThat(wrong).as("%s", file).isZero();
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(10);
  }

  private static double geo(double[] a, double[] b) {
    double q1 = Math.cos(radians(a[1]) - radians(b[1]));
    double q2 = Math.cos(radians(a[0]) - radians(b[0]));
    double q3 = Math.cos(radians(a[0]) + radians(b[0]));
    return (int) (6378.388 * Math.acos(0.5 * ((1 + q1) * q2 - (1 - q1) * q3)) + 1);
  }

  private static double radians(double value) {
    return 3.141592 * ((int) value + 5 * (value - (int) value) / 3) / 180;
  }

  private static double geom(double[] a, double[] b) {
    double north = Math.sin(Math.toRadians(a[0] - b[0]) / 2);
    double east = Math.sin(Math.toRadians(a[1] - b[1]) / 2);
    double haversine =
        north * north
            + Math.cos(Math.toRadians(a[0])) * Math.cos(Math.toRadians(b[0])) * east * east;
    return (int) (6378388 * 2 * Math.atan2(Math.sqrt(haversine), Math.sqrt(1 - haversine)) + 1);
  }

  @Test
  void readsTheTopologiesAsJgraphtDoes() throws IOException {
    for (BenchmarkData.Reference row : BenchmarkData.references("topologies")) {
      Instance instance = InstanceReader.read(row.file()).instance();
      Map<Link, Double> lengths = new HashMap<>();
      GmlEventDrivenImporter importer = new GmlEventDrivenImporter();
      importer.addEdgeAttributeConsumer(
          (key, value) -> {
            if (key.getSecond().equals("dist")) {
              lengths.put(
                  new Link(key.getFirst().getFirst(), key.getFirst().getSecond()),
                  Double.valueOf(value.getValue()));
            }
          });
      importer.importInput(row.file().toFile());
      assertThat(lengths)
          .hasSize((int) instance.linkCount())
          .allSatisfy(
              (link, length) ->
                  assertThat(instance.cost(link.from(), link.to())).isEqualTo(length));
    }
  }
}
