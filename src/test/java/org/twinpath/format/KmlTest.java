package org.twinpath.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinpath.format.GisFiles.asked;
import static org.twinpath.format.PlannerFiles.ids;
import static org.twinpath.format.PlannerFiles.zip;
import static org.twinpath.format.Samples.needs;
import static org.twinpath.format.Samples.read;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.model.Position;

/** KML as Google Earth and GIS programs arrange it. */
class KmlTest {
  private static final String UNTICKED = "<visibility>0</visibility>";
  private static final String THREE = pin('a', "") + pin('b', "") + pin('c', "");

  private static String pin(char name, String more) {
    return "<Placemark><name>%c</name>%s<Point><coordinates>7.%d,50.%d</coordinates></Point></Placemark>\n"
        .formatted(name, more, name - 'a', name % 2);
  }

  private static String folder(String name, String content) {
    return "<Folder><name>" + name + "</name>" + content + "</Folder>";
  }

  private static String kml(String content) {
    return "<kml><Document>" + content + "</Document></kml>";
  }

  private static String link(String address) {
    return "<NetworkLink><Link><href>" + address + "</href></Link></NetworkLink>";
  }

  @Test
  void aChosenFolderCountsWithItsSubfolders() {
    String file =
        kml(folder("Now", folder("West", THREE) + pin('d', "")) + folder("Later", pin('e', "")));
    assertThat(ids(read(file, "sheet", "Now"))).containsExactly("a", "b", "c", "d");
    assertThat(ids(read(file, "sheet", "West,Later"))).containsExactly("a", "b", "c", "e");
    assertThat(ids(read(file))).hasSize(5);
  }

  @Test
  void whatIsUntickedIsAskedAboutUnlessAllIs() {
    for (String hidden :
        new String[] {folder("Old", UNTICKED + pin('d', "")), pin('d', UNTICKED)}) {
      String file = kml(folder("Plan", THREE) + hidden);
      assertThat(asked("hidden", () -> read(file)).answers()).contains(Map.of("hidden", "skip"));
      assertThat(ids(read(file, "hidden", "skip"))).hasSize(3);
      assertThat(ids(read(file, "hidden", "read"))).hasSize(4);
      assertThat(ids(read(file, "sheet", "Plan"))).hasSize(3);
    }
    assertThat(ids(read(kml(UNTICKED + THREE)))).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<table><tr><td>Title</td></tr><tr><td><table><TR bgcolor='#ccc'><TD>Need</TD><TD>%s</TD></TR>"
            + "<tr><td>Name</td><td>other</td></tr><tr><td>cluster</td><td>&lt;Null&gt;</td></tr></table></td></tr></table>",
        "<table><tr><th>owner</th><th>need</th></tr><tr><td>Town</td><td>%s</td></tr></table>",
        "<b>owner:</b> Town<br><b>need:</b> %s<br>"
      })
  void fieldsInADescriptionAreRead(String html) {
    String description = "<description><![CDATA[" + html + "]]></description>";
    String strong = description.formatted("protected");
    ParsedInstance parsed =
        read(
            kml(
                pin('a', strong)
                    + pin('b', strong)
                    + pin('c', description.formatted("connected"))));
    assertThat(ids(parsed)).containsExactly("a", "b", "c");
    assertThat(needs(parsed)).isEqualTo("PPC");
  }

  @Test
  void proseInADescriptionIsNoField() {
    String prose = "<description>Behind the mill.\nneed: to be agreed</description>";
    assertThat(needs(read(kml(THREE + pin('d', prose))))).isEqualTo("PPPP");
  }

  @Test
  void aNetworkLinkIsAskedAboutUnlessItsFileIsInTheArchive() {
    byte[] whole = zip("doc.kml", kml(link("files/a.kml")), "files/a.kml", kml(THREE));
    assertThat(ids(read(whole))).hasSize(3);
    byte[] part = zip("doc.kml", kml(link("ducts.kml")), "a.kml", kml(THREE));
    assertThat(asked("unread-part", () -> read(part)).message()).contains("NetworkLink");
    assertThat(ids(read(part, "accept", "unread-part"))).hasSize(3);
  }

  @Test
  void aPinWithItsOutlineIsOneSiteAtThePin() {
    String outline =
        "<Polygon><outerBoundaryIs><LinearRing><coordinates>7,50 8,50 8,51 7,50</coordinates>"
            + "</LinearRing></outerBoundaryIs></Polygon>";
    assertThat(read(kml(THREE + pin('d', outline))).instance().site(3).position())
        .isEqualTo(new Position(7.3, 50, true));
  }
}
