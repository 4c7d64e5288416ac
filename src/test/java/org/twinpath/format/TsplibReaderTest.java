package org.twinpath.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.twinpath.format.Samples.assertRefused;
import static org.twinpath.format.Samples.matrix;
import static org.twinpath.format.Samples.read;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Position;

class TsplibReaderTest {
  private static List<Double> costs(String text) {
    return Samples.costs(
        read(text, "clusters", "singletons", "accept", "weights,unread-links").instance());
  }

  private static String points(String type, String... points) {
    return "DIMENSION: "
        + points.length
        + "\nEDGE_WEIGHT_TYPE: "
        + type
        + "\nNODE_COORD_SECTION\n"
        + IntStream.range(0, points.length)
            .mapToObj(at -> (at + 1) + " " + points[at] + "\n")
            .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 9 1 2 3 1 9 4 5 2 4 9 6.5 3 5 6.5 -1",
    "UPPER_ROW, 1 2 3 4 5 6.5",
    "LOWER_COL, 1 2 3 4 5 6.5",
    "LOWER_ROW, 1 2 4 3 5 6.5",
    "UPPER_COL, 1 2 4 3 5 6.5",
    "UPPER_DIAG_ROW, 0 1 2 3 0 4 5 0 6.5 0",
    "LOWER_DIAG_COL, 0 1 2 3 0 4 5 0 6.5 0",
    "LOWER_DIAG_ROW, 0 1 0 2 4 0 3 5 6.5 0",
    "UPPER_DIAG_COL, 0 1 0 2 4 0 3 5 6.5 0"
  })
  void readsEveryLayoutHoweverItsRowsAreWrapped(String layout, String weights) {
    for (String wrapped : List.of(weights, weights.replace(' ', '\n'))) {
      assertThat(costs(matrix(layout, wrapped))).containsExactly(1.0, 2.0, 3.0, 4.0, 5.0, 6.5);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "EUC_2D, 0 0, 10 10, 14",
    "EUC_2D, 0 0, 1.5 2, 3",
    "CEIL_2D, 0 0, 10 10, 15",
    "CEIL_2D, 0 0, 3 4, 5",
    "MAN_2D, 0 0, 1.3 -2.3, 4",
    "MAX_2D, 0 0, 1.3 -2.6, 3",
    "ATT, 0 0, 10 10, 5",
    "ATT, 0 0, 30 10, 10",
    "EUC_3D, 0 0 0, 2 3 6, 7",
    "MAN_3D, 0 0 0, 2 3 6, 11",
    "MAX_3D, 0 0 0, 2 3 6, 6",
    "XRAY1, 5 0 0, 355 3 4, 1000",
    "XRAY2, 5 0 0, 355 3 4, 800",
    "XRAY2, 0 0 0, 1 3 1, 200",
    "XRAY2, 0 0 0, 1 1 23, 2000",
    "GEO, 0 -0.30, 0 0.30, 112",
    "GEO, 0 0, 0 0.90, 167",
    "GEOM, 0 0, 0 1, 111324"
  })
  void computesEveryWeightType(String type, String first, String second, double cost) {
    assertThat(costs(points(type, first, second, second)).get(0)).isEqualTo(cost);
  }

  @Test
  void placesGeographicAndDisplayedSites() {
    assertThat(read(points("GEO", "-38.30 20.45", "0 0", "1 1")).instance().site(0).position())
        .satisfies(
            p -> assertThat(p.x()).isCloseTo(20.75, within(1e-9)),
            p -> assertThat(p.y()).isCloseTo(-38.5, within(1e-9)),
            p -> assertThat(p.geographic()).isTrue());
    String displayed = Samples.MATRIX.replace("EOF", "DISPLAY_DATA_SECTION\n2 7 8");
    assertThat(read(displayed).instance().site(1).position()).isEqualTo(new Position(7, 8, false));
  }

  @Test
  void readsOneHugeWeightAsNoLink() {
    ParsedInstance parsed =
        read(matrix("UPPER_ROW", "1 1e30 3 4 1e30 6"), "clusters", "singletons");
    assertThat(parsed.instance().linkCount()).isEqualTo(4);
    String marked = matrix("UPPER_ROW", "1 2147483647 3 4 5 6");
    assertRefused(marked, "noLink=2147483647");
    assertThat(
            read(marked, "clusters", "singletons", "noLink", "2147483647").instance().linkCount())
        .isEqualTo(5);
    assertRefused(matrix("UPPER_ROW", "1 2e12 3 4 3e12 6"), "Line 4", "above 1e12");
  }

  @Test
  void restrictsCoordinatesToListedEdges() {
    String text =
        points("EUC_2D", "0 0", "30 0", "30 40")
            + "EDGE_DATA_FORMAT: ADJ_LIST\nEDGE_DATA_SECTION\n1 2 3 -1\n-1";
    assertThat(costs(text)).containsExactly(30.0, 50.0, LinkCosts.NO_LINK);
    assertThat(costs(text.replace("1 2 3 -1\n", ""))).containsOnly(LinkCosts.NO_LINK);
  }

  @Test
  void asksWhenRoundingWipesOutTheCosts() {
    assertRefused(points("EUC_2D", "0.1 0.2", "0.3 0.3", "0.2 0.5"), "Scale");
  }

  @Test
  void ignoresLetterCaseAndSpacing() {
    String loose =
        Samples.GTSPLIB
            .toLowerCase(Locale.ROOT)
            .replace(" : ", ":")
            .replace("_section", "_section :")
            .replace(' ', '\t');
    assertThat(Samples.content(read(loose).instance()))
        .isEqualTo(Samples.content(read(Samples.GTSPLIB).instance()));
  }

  @Test
  void refusesWhatItCannotReadAsMeant() {
    assertRefused(points("SPECIAL", "0 0", "1 1", "2 2"), "Line 2", "SPECIAL");
    assertRefused(points("EUC_2D", "0 0", "1 1 1", "2 2"), "Line 5", "2 coordinates");
    assertRefused(matrix("UPPER_ROW", "1 2 3 4 5"), "5 numbers", "needs 6");
    assertRefused(matrix("UPPER_ROW", "1 2 3\n-4 5 6"), "Line 5", "negative");
    assertRefused(matrix("UPPER_ROW", "1 2 3\nnan 5 6"), "Line 5", "nan");
    assertRefused(Samples.GLNS.replace("3 5 6 9", "3 5 7 9"), "asymmetric", "site 3 to 4");
    assertRefused(Samples.GTSPLIB.replace("4 1e2 0\n", ""), "DIMENSION is 4", "3 lines");
    assertRefused(Samples.GTSPLIB.replace("2 2 -1", "2 2 3 -1"), "Line 18", "overlap");
    assertRefused(Samples.GTSPLIB.replace("3 3 4 -1", "3 3 4"), "Line 18", "-1");
    assertRefused(
        Samples.GTSPLIB.substring(0, Samples.GTSPLIB.indexOf("GTSP_SET_SECTION")), "cut short");
  }
}
