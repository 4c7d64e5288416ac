package org.twinpath.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.twinpath.format.InstanceWriter;
import org.twinpath.testing.LocalService;
import org.twinpath.testing.Sketch;

@Tag("slow")
class NeedsConsoleTest {
  private static final String MAP = ".map canvas";

  @TempDir Path folder;

  @Test
  void solvesTheTownAndTellsTheTruthAboutUnprotectedSites() throws IOException {
    Chromium chromium = Chromium.assumeInstalled();
    try (LocalService service = LocalService.start(folder)) {
      ChromeDriver browser = chromium.start(folder);
      try {
        int port = service.port();
        browser.get("http://127.0.0.1:" + port + "/#/new?example=town.json");
        ConsolePage page = new ConsolePage(browser);
        page.solve();
        page.awaitText("#status", "Optimal");
        page.awaitText("#weak-points", "weak point");
        page.await("marked weak points", () -> page.pixels(MAP, "weak") > 0);
        page.awaitText(".summary", "%)");

        solveStreetsWithNeedsFromTheForm(page);
        failSitesAndFollowRoutes(page);
        browser.get("http://127.0.0.1:" + port + "/#/");
        solveSitesBesideStreetsInMoney(page);
        browser.get("http://127.0.0.1:" + port + "/#/new?example=backbone.csv");
        page.solve();
        page.awaitText(".summary", "Importance protected");
        page.awaitText(".summary", "1,389 km");
        assertThat(page.takeErrors()).isEmpty();
      } finally {
        browser.quit();
      }
    }
  }

  /** A block with a dead end to the protected e, and a long lane to the connected f. */
  private void solveStreetsWithNeedsFromTheForm(ConsolePage page) throws IOException {
    String streets = "a-b b-c c-d d-a c-e b-p p-q q-r r-s s-t t-f";
    page.upload(
        Files.writeString(
            folder.resolve("streets.json"), InstanceWriter.JSON.write(Sketch.instance(streets))));
    page.find("[name=protection]").sendKeys("Best effort");
    page.press("Lists of ids");
    page.find("[name=defaultNeed]").sendKeys("Optional");
    page.awaitText("#questions", "the cheapest network has no link");
    page.type("protectedSites", "a,e");
    page.type("connectedSites", "f", Keys.TAB);
    page.awaitText(".legend", "Connected");
    page.solve();
    page.awaitText("#weak-points", "Links: c – e.");
    page.takeRefusals();
  }

  private void solveSitesBesideStreetsInMoney(ConsolePage page) throws IOException {
    Path sites = Files.writeString(folder.resolve("plan.csv"), "id,lat,lon\na,0,10\nb,0,10.01\n");
    Path streets =
        Files.writeString(
            folder.resolve("streets.csv"),
            "wkt\n\"LINESTRING (10 0, 10 0.002, 10.01 0.002, 10.01 0)\"\n");
    page.find("input[type=file]").sendKeys(streets + "\n" + sites);
    page.awaitText("#files", "streets.csv");
    page.find("[name=protection]").sendKeys("Best effort");
    page.type("currency", "EUR");
    page.type("costPerKm", "1000", Keys.TAB);
    page.solve();
    page.awaitText(".summary", " EUR");
    page.awaitText(".summary", "1.59");
  }

  private static void failSitesAndFollowRoutes(ConsolePage page) {
    page.press("Failure");
    page.find("[name=failedSite]").sendKeys("b");
    page.awaitText("#failure", "1 connected site cut off");
    page.find("[name=failedLink]").sendKeys("c – e");
    page.awaitText("#failure", "This is a weak point");
    // The choices follow faster than their answers, of which only the last may stay.
    page.find("[name=failedSite]").sendKeys(Keys.HOME, Keys.DOWN, Keys.DOWN, Keys.DOWN, Keys.DOWN);
    page.awaitText("#failure", "Without d, the other 3 sites stay joined");

    page.press("Routes");
    page.find("[name=from]").sendKeys("b");
    page.find("[name=to]").sendKeys("f");
    page.awaitText("#routes", "Only one route");
    page.find("[name=from]").sendKeys(Keys.ARROW_UP);
    page.awaitText("#routes", "Both pass b, p");
  }
}
