package org.twinpath.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.twinpath.format.PlannerFiles.bestEffort;
import static org.twinpath.format.PlannerFiles.link;
import static org.twinpath.format.PlannerFiles.workbook;
import static org.twinpath.format.Samples.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.twinpath.model.Instance;
import org.twinpath.model.Line;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.WeakPoints;
import org.twinpath.testing.Draws;
import org.w3c.dom.NodeList;

/** A planner's own fields and lines come back in the downloads, as text. */
class DownloadsTest {
  private static final String PLAN =
      """
      id,lat,lon,Owner,weakPoint
      New York,40,-74,=1+1,mine
      <b>x</b>,41,-74,007,
      n0,41,-73,,
      from,to,Owner,wkt
      New York,<b>x</b>,Duct & Co,"LINESTRING (-74 41, -74.125 40.5, -74 40)"
      <b>x</b>,n0,,
      n0,New York,,
      """;
  private static final Instance INSTANCE =
      read(PLAN, "costPerKm", "10", "currency", "USD").instance();
  private static final Network NETWORK = bestEffort(INSTANCE).network();

  private static byte[] write(NetworkFormat format) {
    return format.write(INSTANCE, NETWORK, WeakPoints.NONE);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SVG")
  void eachReadsBackWithItsFieldsAndLines(NetworkFormat format) {
    assertThat(NetworkReader.read(write(format), INSTANCE, InputLimits.DEFAULTS))
        .isEqualTo(NETWORK);
    if (format.isText()) {
      assertThat(new String(write(format), UTF_8))
          .contains("=1+1", "007", "mine", "Duct &", "-74.125", "USD");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"GEOJSON", "GRAPHML", "KML", "XLSX"})
  void aDownloadIsAnInstanceWithTheSameDetails(NetworkFormat format) {
    Instance again = read(write(format)).instance();
    Link link = link(again, "New York", "<b>x</b>");
    assertThat(again.details().ofSite(0))
        .containsEntry("Owner", "=1+1")
        .containsEntry("data_weakPoint", "mine");
    assertThat(again.detailsOf(link).attributes()).containsEntry("Owner", "Duct & Co");
    assertThat(again.detailsOf(link).line())
        .isEqualTo(new Line(new double[] {-74, 40, -74.125, 40.5, -74, 41}));
    assertThat(again.cost(link.from(), link.to())).isCloseTo(INSTANCE.cost(0, 1), within(1e-9));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SVG")
  void aDamagedDownloadIsReadOrRefusedAndNothingElse(NetworkFormat format) {
    assertThat(Damage.refusals(write(format), Draws.of(400))).isPositive();
  }

  @Test
  void aWorkbookHoldsNoFormula() throws IOException {
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(new ByteArrayInputStream(write(NetworkFormat.XLSX)))) {
      List<Row> rows = workbook.findSheet("Sites").orElseThrow().read();
      assertThat(
              rows.stream()
                  .flatMap(Row::stream)
                  .filter(cell -> cell != null && List.of("=1+1", "007").contains(cell.getText())))
          .map(cell -> cell.getType())
          .containsExactly(CellType.STRING, CellType.STRING);
    }
  }

  @Test
  void theIdsOfGraphMlAreNameTokens() throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(write(NetworkFormat.GRAPHML)))
            .getElementsByTagName("node");
    assertThat(
            IntStream.range(0, nodes.getLength())
                .mapToObj(at -> nodes.item(at).getAttributes().getNamedItem("id").getNodeValue()))
        .containsExactly("nn0", "n1", "n0");
  }

  @Test
  void kmlOpensNoTagInAViewerAndNeedsTheGlobe() {
    assertThat(new String(write(NetworkFormat.KML), UTF_8))
        .contains("&amp;lt;b&gt;")
        .doesNotContain("&lt;b");
    assertThatThrownBy(() -> NetworkFormat.KML.check(read(Samples.COORDINATES).instance()))
        .hasMessageContaining("crs");
  }

  @Test
  void theDrawingsFollowTheLine() {
    assertThat(new String(write(NetworkFormat.SVG), UTF_8))
        .containsPattern("<path d=\"M[\\d. ]+L[\\d. ]+L[\\d. ]+\"");
    assertThat(Drawing.json(INSTANCE)).contains("\"lines\":[[0,1,-74,40,-74.125,40.5,-74,41]]");
  }
}
