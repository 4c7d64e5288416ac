package org.twinpath.format;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.twinpath.format.Samples.STEINER;
import static org.twinpath.format.Samples.assertRefused;
import static org.twinpath.format.Samples.content;
import static org.twinpath.format.Samples.needs;
import static org.twinpath.format.Samples.read;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Position;
import org.twinpath.model.Site;

class SteinerReaderTest {
  private static String with(String section, String lines) {
    return STEINER.replace("EOF", "SECTION " + section + "\n" + lines + "\nEND\nEOF");
  }

  @Test
  void terminalsAreConnectedAndTheRestOptional() {
    ParsedInstance parsed = read(STEINER);
    assertThat(parsed.format()).isEqualTo(InstanceFormat.STEINER);
    assertThat(parsed.warnings()).isEmpty();
    assertThat(parsed.instance().name()).isEqualTo("kite");
    assertThat(needs(parsed)).isEqualTo("COCO");
    assertThat(Samples.costs(parsed.instance()))
        .containsExactly(5.0, LinkCosts.NO_LINK, 1400.0, 0.0, LinkCosts.NO_LINK, 2.5);
    assertThat(parsed.instance().site(1).position()).isEqualTo(new Position(30, -40, false));
  }

  @Test
  void theDefaultNeedIsThatOfTheTerminals() {
    assertThat(needs(read(STEINER, "defaultNeed", "protected"))).isEqualTo("POPO");
    assertThat(needs(read(STEINER, "protectedSites", "2,4", "optionalSites", "3")))
        .isEqualTo("CPOP");
  }

  @Test
  void readsTheFileHoweverItIsSaved() {
    List<Object> expected = content(read(STEINER).instance());
    for (String text :
        List.of(
            STEINER.substring(STEINER.indexOf("SECTION Graph")),
            "\uFEFF" + STEINER.replace("\n", "\r\n"),
            STEINER.replace(' ', '\t'),
            STEINER.toLowerCase(Locale.ROOT),
            STEINER.replace("EOF\n", "").strip(),
            STEINER.replace("Edges 4", "# four\nEdges 4 # as counted"),
            with("Tree Decomposition", "s td 1 4 4\nb 1 1 2 3 4"))) {
      assertThat(content(read(text).instance())).as(text).isEqualTo(expected);
    }
    assertThat(content(read(STEINER.getBytes(UTF_16)).instance())).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "E 1 2 5, A 1 2 5, directed arcs",
    "Edges 4, Arcs 4, directed arcs",
    "T 3, TP 3 10, prizes",
    "T 3, T 3 10, a prize or a weight",
    "Edges 4, HopLimit 3, limit on hops",
    "SECTION Coordinates, SECTION MaximumDegrees, limits on degrees",
    "SECTION Coordinates, SECTION Delays, unknown section",
    "T 3, X 3, unknown keyword",
    "Edges 4, Edges 5, 'Edges says 5, but the file lists 4 edges'",
    "Terminals 2, Terminals 1, 'Terminals says 1, but the file lists 2'",
    "Nodes 4, Nodes 3, there is no node 4",
    "Nodes 4, '', Nodes must come before",
    "T 1, T 0, counted from 1",
    "E 1 2 5, E 1 2, is missing",
    "E 1 2 5, E 1 2 -5, negative",
    "E 1 2 5, E 1 2 5 7, is more than",
    "DD 2 30, DD 1 30, has coordinates already",
    "EOF, T 4, outside any section"
  })
  void refusesByName(String line, String replacement, String cause) {
    assertRefused(STEINER.replace(line, replacement), "Line ", cause);
  }

  @Test
  void refusesAFileThatIsCutShortOrHoldsTwoInstances() {
    assertRefused(STEINER.substring(0, STEINER.indexOf("T 3") + 3), "no END");
    assertRefused(STEINER.substring(0, STEINER.indexOf("SECTION Term")), "no terminals");
    assertRefused(STEINER + STEINER, "follows EOF");
    assertRefused("SECTION Graph\nNodes 3\nEND\n", "no edges");
  }

  @Test
  void nodeWeightsAreOpeningCosts() {
    for (String lines : List.of("NW 0\nNW 7\nNW 0\nNW 1.5", "NW 4 1.5\nNW 2 7")) {
      ParsedInstance parsed = read(with("NodeWeights", lines));
      assertThat(parsed.instance().sites())
          .map(Site::openingCost)
          .containsExactly(0.0, 7.0, 0.0, 1.5);
    }
    assertRefused(with("NodeWeights", "NW 1\nNW 2"), "4 nodes but 2 weights");
    assertRefused(with("NodeWeights", "NW 1 1\nNW 1 2"), "one too many");
  }

  @Test
  void aRootIsATerminalAndAFixedCostIsAskedAbout() {
    ParsedInstance rooted = read(STEINER.replace("T 1", "Root 2\nT 1"));
    assertThat(needs(rooted)).isEqualTo("CCCO");
    assertRefused(with("Presolve", "Fixed 120"), "\"120\"", "unread-part");
  }
}
