package org.twinpath.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.twinpath.format.Samples.read;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Position;
import org.twinpath.model.Problem;
import org.twinpath.model.Site;
import org.twinpath.testing.ExhaustiveNeeds;

/** Seeing a file's first rows, and saying which column is what. */
class ColumnsTest {
  private static final String GERMAN =
      "Standorte 2026\n\nNr;Ort;Nord;Ost;Preis\nA;Celle;52,62;10,08;1200\nB;Uelzen;52,96;10,56;0\nC;Soltau;52,98;9,84;7\n";
  private static final String[] PICKED = {
    "idField",
    "Nr",
    "labelField",
    "Ort",
    "latField",
    "Nord",
    "lonField",
    "Ost",
    "openingCostField",
    "Preis"
  };

  private static List<FirstRows> preview(byte[] file, Map<String, String> options) {
    return Preview.of(file, true, ReadOptions.parse(options), InputLimits.DEFAULTS);
  }

  @Test
  void aTableWithUnknownHeadersShowsItsRowsAndReadsOnceItsColumnsAreNamed() {
    assertThatThrownBy(() -> read(GERMAN)).isInstanceOf(InvalidInputException.class);
    FirstRows table = preview(GERMAN.getBytes(UTF_8), Map.of("latField", "Nord")).get(0);

    assertThat(table.columns()).containsExactly("Nr", "Ort", "Nord", "Ost", "Preis");
    assertThat(table.rows())
        .hasSize(3)
        .first()
        .isEqualTo(List.of("A", "Celle", "52,62", "10,08", "1200"));
    assertThat(table.holds()).isNull();
    assertThat(table.fields()).isEqualTo(Map.of("latField", "Nord"));
    assertThat(read(GERMAN, PICKED).instance().site(0))
        .isEqualTo(new Site("A", "A", "Celle", new Position(10.08, 52.62, true), 1200));
  }

  @Test
  void everyFormatWithFieldsSaysWhichAreRead() {
    for (String file : List.of(Samples.JSON, Samples.GEOJSON, Samples.GML, Samples.GRAPHML)) {
      List<FirstRows> tables = preview(file.getBytes(UTF_8), Map.of());

      assertThat(tables).extracting(FirstRows::holds).containsExactly("sites", "links");
      assertThat(tables.get(0).fields()).containsEntry("clusterField", "cluster");
      assertThat(tables.get(0).rows()).hasSize(4).anyMatch(row -> row.contains("Évora"));
    }
    assertThat(preview(Samples.GTSPLIB.getBytes(UTF_8), Map.of())).isEmpty();
    assertThat(preview(new byte[] {'P', 'K', 3, 4, 0}, Map.of())).isEmpty();
  }

  @Test
  void namedCoordinatesOutrankTheUsualNames() {
    String both = "id,lat,lon,e,n\na,1,2,0,0\nb,3,4,30,0\nc,5,6,30,40\n";

    assertThat(read(both, "latField", "lon", "lonField", "lat").instance().site(0).position())
        .isEqualTo(new Position(1, 2, true));
    assertThat(read(both, "xField", "e", "yField", "n").instance().cost(0, 2)).isEqualTo(50);
    assertThat(
            read(both.replace("lat,lon", "y,x"), "latField", "y", "lonField", "x")
                .instance()
                .isGeographic())
        .isTrue();
    assertThatThrownBy(() -> read(both, "openingCostField", "rent"))
        .hasMessageContaining("openingCostField \"rent\"");
  }

  @Test
  void namedCoordinatesOutrankAShape() {
    String file = "id,wkt,e,n\na,POINT (1 1),0,0\nb,POINT (2 1),30,0\nc,POINT (1 2),30,40\n";

    assertThat(read(file, "xField", "e", "yField", "n").instance().cost(0, 2)).isEqualTo(50);
  }

  @Test
  void onlyTheColumnOfThatVeryNameIsUnused() {
    String years = "id,x,y,Cost (2019),Cost (2024)\na,0,0,1,2\nb,1,0,1,2\nc,0,1,1,2\n";
    assertThat(read(years, "unusedFields", "cost (2019)").instance().site(0).openingCost())
        .isEqualTo(2);

    String links = "from,to,distance,existing\na,b,5,no\nb,c,6,yes\nc,a,7,no\n";
    assertThat(
            Samples.costs(
                read(
                        links,
                        "costField",
                        "distance",
                        "unusedFields",
                        "distance",
                        "existingCosts",
                        "charged")
                    .instance()))
        .containsExactly(5.0, 7.0, 6.0);
    assertThat(preview(links.getBytes(UTF_8), Map.of()).get(0).fields())
        .containsEntry("existingField", "existing");
  }

  @Test
  void anUnusedColumnComesBackAndMeansNothing() {
    Instance instance = read(Samples.CSV, "unusedFields", "Cluster, opening cost").instance();

    assertThat(instance.clusterCount()).isEqualTo(4);
    assertThat(instance.site(0).openingCost()).isZero();
    assertThat(instance.details().ofSite(0)).containsEntry("cluster", "south");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theTemplateIsAnInstanceWithANetwork(boolean links) {
    byte[] workbook = WorkbookTemplate.write(links);
    ParsedInstance parsed = links ? read(workbook) : read(workbook, "costPerKm", "40000");

    assertThat(parsed.warnings()).isEmpty();
    assertThat(parsed.instance().linkCount()).isEqualTo(links ? 7 : 9);
    assertThat(ExhaustiveNeeds.optimum(new Problem(parsed.instance()))).isPresent();
    assertThat(preview(workbook, Map.of()))
        .hasSize(links ? 2 : 1)
        .allSatisfy(
            sheet ->
                assertThat(sheet.fields().values())
                    .containsExactlyInAnyOrderElementsOf(sheet.columns()));
  }
}
