package org.twinpath.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.solver.Solver;
import org.twinpath.testing.BenchmarkData;

/** Files as GIS and data tools write them, against the results of exhaustive search. */
class ExportsTest {
  /** The files whose right result is a refusal here, with what it must name. */
  private static final Map<String, String> REFUSED =
      Map.ofEntries(
          entry("r-na-cluster.csv", "\"Elm\", \"Fir\""),
          entry("nx-adjacency.json", "\"adjacency\""),
          entry("gephi-weight-all-1.csv", "\"Weight\" is 1 throughout"),
          entry("gephi-value.gml", "\"value\""),
          entry("sndlib-native.txt", "SNDlib's native format"),
          entry("sndlib.xml", "SNDlib XML"),
          entry("cytoscape.cyjs", "Cytoscape JSON"),
          entry("utm-no-crs.geojson", "projected coordinates: then add the option crs"),
          entry("totals-row-lat-lon.csv", "looks like totals"),
          entry("qgis-xy-degrees.csv", "look like degrees"),
          entry("null-island.csv", "\"Fir\" lies at exactly 0, 0"),
          entry("excel-rounded-ids.csv", "\"4.81516E+17\" look rounded by a spreadsheet"));

  @Test
  void eachGivesItsRightResult() throws IOException {
    List<String> rows = Files.readAllLines(BenchmarkData.path("exports/expected.tsv"));
    assertThat(rows).hasSizeGreaterThan(41);
    assertAll(rows.stream().skip(1).map(row -> () -> check(row.split("\t"))));
  }

  private static void check(String[] row) throws IOException {
    String file = row[0];
    if (REFUSED.containsKey(file)) {
      assertThatThrownBy(() -> read(file, row[1])).as(file).hasMessageContaining(REFUSED.get(file));
    } else {
      Matcher cost = Pattern.compile("(?:^|cost )([\\d.]+)").matcher(row[2]);
      assertThat(cost.find()).as(file).isTrue();
      assertThat(optimum(file, row[1]))
          .as(file)
          .isCloseTo(
              Double.parseDouble(cost.group(1)), within(file.contains("mercator") ? 1e-3 : 1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "qgis-xy-degrees.csv, crs=EPSG:4326, 132.72354",
    "gephi-weight-all-1.csv, costField=length, 530",
    "gephi-value.gml, costField=value, 717",
  })
  void theMendThatIsNamedGivesTheRightCost(String file, String options, double cost)
      throws IOException {
    assertThat(optimum(file, options)).isCloseTo(cost, within(1e-4));
  }

  private static double optimum(String file, String options) throws IOException {
    SolveResult result =
        new Solver().solve(read(file, options).instance(), SolveOptions.defaults());
    assertThat(result.status()).as(file).isEqualTo(Status.OPTIMAL);
    return result.cost();
  }

  private static ParsedInstance read(String file, String options) throws IOException {
    Map<String, String> texts = new HashMap<>();
    for (String option : options.split(" ")) {
      if (option.contains("=")) {
        texts.put(option.split("=")[0], option.split("=")[1]);
      }
    }
    String links = texts.remove("links");
    return InstanceReader.read(
        bytes(file),
        links == null ? null : bytes(links),
        file,
        ReadOptions.parse(texts),
        InputLimits.DEFAULTS);
  }

  private static byte[] bytes(String file) throws IOException {
    return Files.readAllBytes(BenchmarkData.path("exports/" + file));
  }
}
