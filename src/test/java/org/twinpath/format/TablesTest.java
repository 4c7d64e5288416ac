package org.twinpath.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.twinpath.format.PlannerFiles.cost;
import static org.twinpath.format.PlannerFiles.ids;
import static org.twinpath.format.PlannerFiles.workbook;
import static org.twinpath.format.PlannerFiles.zip;
import static org.twinpath.format.Samples.assertRefused;
import static org.twinpath.format.Samples.read;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.model.Instance;
import org.twinpath.model.LinkCosts;

/** Matrices, the names of links' ends, well-known text, workbooks and archives of tables. */
class TablesTest {
  private static final List<Double> COSTS = List.of(1.0, 2.0, 3.0, 4.0, 5.5, 6.0);

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",a,b,c,d|a,0,1,2,3|b,1,0,4,5.5|c,2,4,0,6|d,3,5.5,6,0",
        "km,a,b,c,d|d,3,5.5,6,-|a,-,1,2,3|c,2,4,-,6|b,1,-,4,5.5",
        "Distances|,a,b,c,d|a,,1,2,3|b,,,4,5.5|c,,,,6|d",
        ",a,b,c,d|a,0|b,1,0|c,2,4,0|d,3,5.5,6,0",
        ",a,b,c,d|a,0,1,2,3|b,0,0,4,5.5|c,0,0,0,6|d,0,0,0,0",
        ",a,b,c,d,Notes|A,0,1,2,3,new|B,1,0,4,5.5|C,2,4,0,6|D,3,5.5,6,0,old",
        ",a,b,c,d,Remarks|a,0,1,2,3,new|b,1,0,4,5.5,old|c,2,4,0,6,old|d,3,5.5,6,0,old",
        ",a,b,c|b,1|c,2,4|d,3,5.5,6",
        ",b,c,d|a,1,2,3|b,NA,4,5.5|c,NA,NA,6",
        "a,b,c,d|a,0,1,2,3|b,1,0,4,5.5|c,2,4,0,6|d,3,5.5,6,0",
      })
  void readsAMatrixFullOrTriangular(String rows) {
    String csv = rows.replace('|', '\n');
    for (Object file : List.of(csv, csv.replace(',', ';').replace('.', ','), workbook("km", csv))) {
      ParsedInstance parsed = read(PlannerFiles.bytes(file));
      assertThat(ids(parsed)).containsExactly("a", "b", "c", "d");
      assertThat(Samples.costs(parsed.instance())).isEqualTo(COSTS);
    }
    assertThat(
            cost(
                PlannerFiles.read(Samples.CSV, csv, null, "costPerKm", "10", "lengthUnit", "km"),
                "b",
                "d"))
        .isEqualTo(55);
  }

  @Test
  void aMatrixWithTwoMeaningsIsRefused() {
    String matrix = ",a,b,c\na,0,1,%s\nb,1,0,4\nc,%s,4,0\n";
    assertRefused(matrix.formatted(2, 9), "Line 2", "\"a\" – \"c\"", "2 one way and 9");
    assertRefused(matrix.formatted(0, 0), "Line 2", "matrixZero");
    assertRefused(matrix.formatted(2, 2) + "Total,3,5,6\n", "Line 5", "\"Total\"");
    assertRefused(matrix.formatted("far", 2), "Line 2", "\"far\"");
    assertRefused(
        matrix.formatted(2, 2).replace("\na,0", "\nalder,"), "Line 2", "\"alder\" has no column");
    assertThat(cost(read(matrix.formatted(0, 0), "matrixZero", "free"), "a", "c")).isZero();
    assertThat(cost(read(matrix.formatted(0, 0), "matrixZero", "none"), "a", "c")).isInfinite();
    assertThat(cost(read(matrix.formatted("", "Inf")), "a", "c")).isInfinite();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Node A,Node Z",
        "bus0,bus1",
        "origin_id,destination_id",
        "A end,Z end",
        "InputID,TargetID"
      })
  void knowsTheUsualNamesOfEnds(String ends) {
    assertThat(cost(read(ends + ",cost\na,b,7\nb,c,8\n"), "a", "b")).isEqualTo(7);
  }

  @Test
  void rowsOfLinksAreNoMatrix() {
    String table = "from,to,cost,kind\na,b,1,duct\nb,c,2,\nb,d,3,\nc,d,4,\n";
    assertThat(Samples.costs(read(table).instance()))
        .containsExactly(1.0, LinkCosts.NO_LINK, LinkCosts.NO_LINK, 2.0, 3.0, 4.0);
  }

  @Test
  void takesAnyOtherNamesOfEndsByOption() {
    String table = "here,there,cost\na,b,7\nb,c,8\n";
    assertRefused(table, "fromField and toField");
    assertThat(cost(read(table, "fromField", "here", "toField", "there"), "b", "c")).isEqualTo(8);
    assertThatThrownBy(() -> read(Samples.LINKS, "fromField", "here"))
        .hasMessageContainingAll("fromField", "\"here\"");
  }

  @Test
  void readsPointsAndLinesAsWellKnownText() {
    String table =
        """
        WKT,name
        "LINESTRING Z (500000 6000000 1, 503000 6000000 1, 503000 6004000 1)",
        POINT (500000 6000000),a
        MULTIPOINT ((503000 6004000)),b
        point(500000 6001000),c
        """;
    assertThat(Samples.costs(read(table).instance()))
        .containsExactly(7000.0, LinkCosts.NO_LINK, LinkCosts.NO_LINK);
    assertRefused(table.replace("6001000)", "6001000"), "Line 5", "well-known text");
  }

  @Test
  void aWorkbookReadsLikeItsTables() {
    List<Object> expected = Samples.content(read(Samples.CSV + Samples.LINKS).instance());
    String titled = "Plan for 2027\n\n" + Samples.CSV.replaceAll("(?m)^", ",");
    for (byte[] file :
        List.of(
            workbook("Sheet1", Samples.CSV + Samples.LINKS),
            workbook("Notes", "Made by the planners", "Ducts", Samples.LINKS, "Towns", titled),
            workbook(
                "Links", Samples.LINKS, "Traffic", "from,to,Gbit\na,b,1", "Sites", Samples.CSV),
            zip(
                "a/sites.csv",
                Samples.CSV,
                "a/links.csv",
                Samples.LINKS,
                "__MACOSX/a/._sites.csv",
                "x"))) {
      assertThat(Samples.content(read(file).instance())).isEqualTo(expected);
    }
  }

  @Test
  void aWorkbooksNumbersNeedNoDecimalMarkAndItsFaultsHaveAPlace() {
    assertThat(cost(read(workbook("L", "from,to,cost\n1,2,1.234\n'2,3,5")), "1", "2"))
        .isEqualTo(1.234);
    assertThatThrownBy(() -> read(workbook("L", "Title\n\nfrom,to,cost\na,b,dear")))
        .hasMessageContainingAll("Sheet \"L\", row 4", "\"dear\"");
  }

  @Test
  void aFormulaWithoutItsValueIsNoBlank() {
    assertThatThrownBy(() -> read(workbook("S", Samples.CSV.replace("1200.5", "=1200+0.5"))))
        .hasMessageContainingAll("row 2", "saved without its value");
    byte[] empty = workbook("S", Samples.CSV.replace("1200.5", "=\"\""));
    assertThat(read(empty).instance().site(0).openingCost()).isZero();
  }

  @Test
  void rivalSheetsNeedTheOption() {
    byte[] file = workbook("2026", Samples.CSV, "2027", Samples.CSV.replace("a,", "z,"));
    assertThatThrownBy(() -> read(file))
        .hasMessageContainingAll("\"2026\", \"2027\"", "sheet=2027");
    assertThat(ids(read(file, "sheet", "2027"))).startsWith("z");
    assertThatThrownBy(() -> read(file, "sheet", "2028"))
        .hasMessageContainingAll("\"2028\"", "\"2026\"");
  }

  @Test
  void sheetsWhoseNamesHoldCommasAreNamedInAJsonList() {
    String sites = "id,x,y\na,0,0\nb,4,0\nc,4,3\nd,0,3";
    String links = "from,to\na,b\nb,c\nc,d\nd,a";
    byte[] file =
        workbook(
            "Sites, old",
            sites.replace("a,", "z,"),
            "Sites, new",
            sites,
            "Links, old",
            links + "\na,c",
            "Links, new",
            links);
    Instance instance = read(file, "sheet", "[\"Sites, new\", \"Links, new\"]").instance();
    assertThat(instance.site(0).id()).isEqualTo("a");
    assertThat(instance.linkCount()).isEqualTo(4);
    assertThatThrownBy(() -> read(file, "sheet", "[\"Sites, new\", \"Links, next\"]"))
        .hasMessageContaining("no sheet or layer \"Links, next\"");
  }

  @Test
  void anArchiveFallsUnderTheLimitOnExpandedSize() {
    String padding = " ".repeat(60_000);
    InputLimits limits = new InputLimits(10_000, 100_000, 100, 100, 32);
    for (byte[] bomb :
        List.of(
            zip("a.csv", padding, "b.csv", padding), zip("xl/workbook.xml", padding + padding))) {
      assertThatThrownBy(() -> InstanceReader.read(bomb, "x", ReadOptions.DEFAULTS, limits))
          .isInstanceOf(LimitExceededException.class)
          .hasMessageContaining("expandedBytes");
    }
  }
}
