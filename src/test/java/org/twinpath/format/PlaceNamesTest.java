package org.twinpath.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.twinpath.format.internal.input.Archive;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.model.Instance;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.PlaceNames;
import org.twinpath.model.Problem;
import org.twinpath.model.WeakPoints;
import org.twinpath.testing.OsmMap;
import org.twinpath.worker.InstanceCodec;

/** Links and junctions go by their streets, and the map gets its credit. */
class PlaceNamesTest {
  private static final Instance TOWN =
      PlannerFiles.read(
              "id,lon,lat,label\n"
                  + OsmMap.site("a", -10, 50)
                  + ",School\n"
                  + OsmMap.site("b", 400, -110)
                  + ",",
              null,
              new OsmMap()
                  .way("highway=primary;name=High Street", "0 -100, 0 0, 0 100")
                  .way("highway=residential;name=Mill\nRoad", "0 0, 200 0, 240 0")
                  .way("highway=residential;name=Church Lane", "200 0, 200 100")
                  .way("highway=footway", "240 0, 400 0, 400 -100")
                  .pbf(),
              "defaultNeed",
              "connected")
          .instance();
  private static final Network DESIGN = PlannerFiles.bestEffort(TOWN).network();

  @Test
  void linksAndJunctionsAreNamedByTheirStreets() {
    PlaceNames names = new PlaceNames(InstanceCodec.decode(InstanceCodec.encode(TOWN)));

    assertThat(DESIGN.links())
        .map(names::of)
        .containsExactlyInAnyOrder(
            "Drop from School to High Street",
            "High Street, from Mill Road to School",
            "Mill Road, from High Street to Church Lane",
            "Mill Road, from Church Lane to a point 40 m from Church Lane",
            "Unnamed footway, from Mill Road to b",
            "Drop from b to an unnamed footway");
    assertThat(DESIGN.sites())
        .map(names::of)
        .containsExactlyInAnyOrder(
            "School",
            "b",
            "High Street at School",
            "High Street and Mill Road",
            "Church Lane and Mill Road",
            "Mill Road, 40 m from Church Lane",
            "Unnamed footway at b");
    assertThat(InstanceCodec.decode(InstanceCodec.encode(TOWN)).details())
        .isEqualTo(TOWN.details());
  }

  @Test
  void aFaultGivesBothTheIdAndTheName() {
    Instance guarded = ReadOptions.parse(Map.of("protectedSites", "a,b")).applyTo(TOWN);

    assertThat(NetworkChecker.check(new Problem(guarded), DESIGN).faults())
        .anyMatch(
            fault ->
                fault.matches(
                    ".*\"junction-\\d\" – \"junction-\\d\" \\(Mill Road, from High Street to Church Lane\\).*"));
  }

  @ParameterizedTest
  @EnumSource(NetworkFormat.class)
  void everyDownloadHasTheNamesAndTheCredit(NetworkFormat format) {
    byte[] file = format.write(TOWN, DESIGN, WeakPoints.NONE);
    byte[] text =
        Archive.isOne(file)
            ? Archive.open(file, new Limits(InputLimits.DEFAULTS), name -> true)
                .file("xl/sharedStrings.xml")
                .orElseThrow()
            : file;

    assertThat(List.of(new String(text, UTF_8), Drawing.json(TOWN)))
        .allSatisfy(
            each ->
                assertThat(each)
                    .contains(
                        "Mill Road, from High Street to Church Lane",
                        "OpenStreetMap contributors"));
    if (format != NetworkFormat.SVG) {
      assertThat(NetworkReader.read(file, TOWN, InputLimits.DEFAULTS).links())
          .isEqualTo(DESIGN.links());
    }
  }
}
