package org.twinpath.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.twinpath.testing.LocalService;
import org.twinpath.testing.Relay;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Drives the console in headless Chromium, against a real service that demands an API key. */
class ConsoleTest {
  private static final String KEY = "the-key-of-the-console-test";
  private static final String HOSTILE = "<img src=x onerror=alert(1)>";
  private static final String MAP = ".map canvas";
  private static final String SURFACE = ".map-surface";
  private static final String CHART = ".chart canvas";

  /** Two triangles that share the middle site: they survive any link's loss, but not its. */
  private static final String BOW_TIE =
      """
      {"name": "%1$s",
       "sites": [{"id": "%1$s", "x": 0, "y": 0},
                 {"id": "a", "x": -4, "y": 3}, {"id": "b", "x": -4, "y": -3},
                 {"id": "c", "x": 4, "y": 3}, {"id": "d", "x": 4, "y": -3}],
       "links": [{"from": "%1$s", "to": "a", "cost": 5}, {"from": "%1$s", "to": "b", "cost": 5},
                 {"from": "%1$s", "to": "c", "cost": 5}, {"from": "%1$s", "to": "d", "cost": 5},
                 {"from": "a", "to": "b", "cost": 6}, {"from": "c", "to": "d", "cost": 6}]}
      """
          .formatted(HOSTILE);

  private static final String SQUARE = "id,lat,lon\na,50,10\nb,50,10.1\nc,50.1,10.1\nd,50.1,10\n";

  @TempDir static Path folder;
  private static LocalService service;
  private static Relay relay;
  private static ChromeDriver browser;
  private static ConsolePage page;

  /**
   * The set-up is shared, but is made here so that each skipped test is reported with its reason.
   */
  @BeforeEach
  void openTheConsole() throws IOException {
    Chromium chromium = Chromium.assumeInstalled();
    if (service == null) {
      service = LocalService.start(folder, "--twinpath.api-keys=" + KEY);
      relay = new Relay(service.port());
      browser = chromium.start(folder);
      page = new ConsolePage(browser);
    }
    relay.mend();
    browser.get(relay.address());
    enterKey(KEY);
  }

  @AfterEach
  void theBrowserLoggedNoError() {
    if (page != null) {
      assertThat(page.takeErrors()).isEmpty();
    }
  }

  @AfterAll
  static void stop() throws Exception {
    try (AutoCloseable last = service;
        AutoCloseable first = relay) {
      if (browser != null) {
        browser.quit();
      }
    }
  }

  @Test
  @Tag("slow")
  void followsAJobThroughAReloadAndALostConnectionThenStopsItAndKeepsTheResult()
      throws IOException {
    page.upload(file("scatter.json", tooHardToProve()));
    page.awaitText(".summary", "2,000");
    assertThat(page.text(".legend")).doesNotContain("Chosen link");
    page.solve();
    page.awaitText("#status", "Running");
    page.await("a drawn network", () -> page.pixels(MAP, "network") > 1000);
    awaitMovingCurve();

    browser.navigate().refresh();
    awaitMovingCurve();
    assertThat(page.takeErrors()).isEmpty();

    relay.cut();
    page.awaitText("main", "The service cannot be reached");
    relay.mend();
    page.await("a reconnection", () -> !page.text("main").contains("cannot be reached"));
    awaitMovingCurve();
    assertThat(page.takeErrors()).allMatch(error -> error.contains("net::ERR_"));

    page.press("Stop");
    page.awaitText("#status", "Stopped");
    page.press("Failure");
    page.find("[name=failedSite]").sendKeys(Keys.ARROW_DOWN);
    page.awaitText("#failure", "the other 399 sites stay joined");

    JsonNode network =
        new JsonMapper().readTree(download("Network as JSON", "scatter-network.json"));
    assertThat(network.get("sites")).hasSize(400);
    assertThat(page.text("#cost").replace(",", ""))
        .asDouble()
        .isCloseTo(network.get("cost").asDouble(), within(0.006));
  }

  @Test
  void showsAHostileNameAsTextAndTellsTheTruthAboutFailures() throws IOException {
    page.upload(file("bow-tie.json", BOW_TIE));
    page.find("[name=survivability]").sendKeys("A link");
    page.solve();
    page.awaitText("#status", "Optimal");
    assertThat(page.text("h1")).isEqualTo(HOSTILE);
    assertThat(page.text("#cost")).isEqualTo("32");
    page.awaitText(".summary", "12 (+60 %)");

    page.press("Failure");
    page.find(SURFACE).click();
    page.awaitText("#failure", "2 sites cut off");
    assertThat(page.text("#failure")).contains("Without " + HOSTILE + ",");
    page.await("a marked failure", () -> page.pixels(MAP, "bad") > 0);
    new Actions(browser).moveToElement(page.find(SURFACE), 1, 1).perform();
    page.awaitText(".map-tip", HOSTILE);

    new Actions(browser).moveToElement(page.find(SURFACE), 80, 60).click().perform();
    page.awaitText("#failure", "Without the link " + HOSTILE + " – d, all 5 sites stay joined");

    page.press("Routes");
    page.find("[name=from]").sendKeys("a");
    page.find("[name=to]").sendKeys("b");
    page.awaitText("#routes", "Through " + HOSTILE);
    assertThat(page.text("#routes")).contains("1 link · cost 6", "2 links · cost 10");
    page.await("a drawn route", () -> page.pixels(MAP, "series-2") > 0);
    assertThat(page.all("main img")).isEmpty();

    page.press("Solve again");
    page.find("[name=survivability]").sendKeys("A site");
    page.solve();
    page.awaitText("#status", "Infeasible");
    assertThat(page.text("#outcome")).contains(HOSTILE);
    page.await("a marked obstacle", () -> page.pixels(MAP, "bad") > 0);

    page.press("Jobs");
    page.awaitText("tbody tr", HOSTILE);
    assertThat(page.all("main img")).isEmpty();
  }

  @Test
  @Tag("slow")
  void provesAnExampleDownloadsEveryFormatAndComparesJobs() throws IOException {
    page.find("a.example").click();
    page.solve();
    page.awaitText("#status", "Optimal");
    assertThat(page.text("#bound")).isEqualTo(page.text("#cost"));
    String stem = page.text("h1").replaceAll("[^\\p{L}\\p{N}._-]+", "_");
    assertThat(download("Network as GeoJSON", stem + "-network.geojson")).contains("LineString");
    assertThat(download("Network as CSV", stem + "-network.csv")).contains("cost");
    assertThat(download("Network as GraphML", stem + "-network.graphml")).contains("<edge");
    assertThat(download("Drawing as SVG", stem + "-network.svg")).contains("<svg");
    assertThat(download("Gap curve as CSV", stem + "-progress.csv")).contains("seconds");

    page.press("Solve again");
    page.press("Solver");
    page.type("seed", "7");
    page.solve();
    page.awaitText("#status", "Optimal");
    page.press("Jobs");
    page.find("tbody tr:nth-child(1) input").click();
    page.find("tbody tr:nth-child(2) input").click();
    page.press("Compare");
    page.await("a curve", () -> page.pixels(CHART, "series-2") > 0);
    page.awaitText("#difference", "The two designs are the same");
    assertThat(page.text("tbody")).contains("Seed: 7", "Seed: 0");

    page.find("tbody tr:nth-child(2) a").click();
    page.press("Delete job");
    page.press("Delete");
    page.awaitText("h1", "Jobs");
    assertThat(page.text("tbody")).doesNotContain("Seed: 7");
  }

  @Test
  @Tag("slow")
  void laysOutSitesWithoutCoordinatesAtTheDistancesThatTheirCostsImply() {
    Object worstError =
        browser.executeScript(
            """
            const { layOut } = await import("./js/map/layout.js");
            const apart = (a, b) => Math.hypot((a % 10) - (b % 10), ((a / 10) | 0) - ((b / 10) | 0));
            const sites = [...Array(60).keys()];
            const links = sites.flatMap((a) => sites.slice(0, a).map((b) => ({ a, b, cost: apart(a, b) })));
            const { x, y } = layOut(sites.length, links, sites.map((site) => [site]));
            const scales = links.map(({ a, b, cost }) => Math.hypot(x[a] - x[b], y[a] - y[b]) / cost);
            return Math.max(...scales) / Math.min(...scales) - 1;
            """);
    assertThat(((Number) worstError).doubleValue()).isLessThan(0.05);
  }

  @Test
  @Tag("slow")
  void givesRefusalsInTheServicesWords() throws IOException {
    page.upload(file("broken.json", BOW_TIE.replace("\"to\": \"a\"", "\"to\": \"nowhere\"")));
    page.awaitText("[role=alert]", "nowhere");

    page.upload(file("bow-tie.json", BOW_TIE));
    page.type("timeLimit", "soon");
    page.find("form button.wide:enabled").click();
    page.awaitText("[role=alert]", "timeLimit is \"soon\"");

    page.press("Twinpath");
    enterKey("a-key-that-the-service-does-not-know");
    page.press("Jobs");
    page.type("key", KEY, Keys.ENTER);
    page.awaitText("h1", "Jobs");
    assertThat(page.takeErrors())
        .isNotEmpty()
        .allMatch(error -> error.matches(".*status of (401|422).*"));
  }

  @Test
  @Tag("slow")
  void asksAllQuestionsAtOnceAndKeepsNoAnswerForAnotherFile() throws IOException {
    String sites =
        "id,lat,lon,%s\na,50,10,protected\nb,50,10.1,protected\nc,50.1,10,connected\nd,0,0,connected\n"
            .formatted(HOSTILE);
    page.drop(file("first.csv", sites));
    page.awaitText("#questions", "2 questions to answer");
    assertThat(page.text("#questions")).contains(HOSTILE).doesNotContain("needField", "accept");
    assertThat(page.all("main img")).isEmpty();

    page.press("Keep the positions as they stand");
    page.awaitText("#questions", "1 question to answer");
    assertThat(page.canSolve()).isFalse();
    page.press("Read it as the need");
    page.await("settled questions", page::canSolve);
    assertThat(page.value("needField")).isEqualTo(HOSTILE);
    page.press("Take back: Read it as the need");
    page.awaitText("#questions", "1 question to answer");
    page.choose("Column " + HOSTILE, "Other");
    page.awaitText("#notes .tone-muted", HOSTILE);

    page.drop(file("second.csv", sites));
    page.press("The sites, in place of first.csv");
    page.awaitText("#questions", "2 questions to answer");
    assertThat(page.value("accept") + page.value("unusedFields")).isEmpty();
    page.takeRefusals();
  }

  @Test
  void countsTheLinksThatCameBeforeTheSitesAndAsksAboutADoubtfulPrice() throws IOException {
    page.drop(file("spans.csv", "from,to,length_km\na,b,10\nb,c,20\nc,d,30\nd,a,40\n"));
    page.awaitText("h1", "spans.csv");
    page.drop(file("square.csv", SQUARE));
    page.awaitText("h1", "square.csv");
    page.type("costPerKm", "45.000");
    page.press("Read it as 45000");
    page.solve();
    page.awaitText("#cost", "4,500,000");
    page.takeRefusals();
  }

  @Test
  @Tag("slow")
  void placesFilesInAnyOrderAndLosesNone() {
    Object outcomes =
        browser.executeScript(
            """
            const { NO_FILES, withFiles } = await import("./js/start/file-roles.js");
            const orders = (all) =>
              all.length ? all.flatMap((one, at) => orders(all.toSpliced(at, 1)).map((rest) => [one, ...rest])) : [[]];
            const told = (chosen) => chosen.pieces.map(({ name }) => name).sort().join("+");
            const outcomes = (...names) => [...new Set(orders(names.map((name) => new File([], name)))
              .flatMap((files) => [
                withFiles(NO_FILES, files),
                withFiles(NO_FILES, files, "links"),
                files.reduce((choice, file) => withFiles(choice, [file]), NO_FILES),
              ])
              .map(({ parts: { file, links, streets }, waiting }) =>
                [file, links, streets, ...waiting].map((chosen) => chosen ? told(chosen) : "-").join(" ")))];
            return [
              ...outcomes("x.nodes.csv", "x.spans.csv", "roads.shp", "roads.dbf"),
              ...outcomes("sites.csv", "links.csv", "roads.kml", "streets.kml").sort(),
            ];
            """);
    assertThat(outcomes)
        .isEqualTo(
            List.of(
                "x.nodes.csv x.spans.csv roads.dbf+roads.shp",
                "sites.csv links.csv roads.kml streets.kml",
                "sites.csv links.csv streets.kml roads.kml"));
  }

  @Test
  @Tag("slow")
  void triesTheApiFromItsReferenceWithTheKey() {
    page.press("API");
    page.find("[id$=getCapabilities] .opblock-summary-control").click();
    page.press("Execute");
    page.awaitText(".live-responses-table", "solutionFormats");
  }

  @Test
  @Tag("slow")
  void fitsAPhoneAndRemembersTheTheme() {
    String before = page.find("body").getCssValue("background-color");
    page.find("#settings [aria-label$=theme]").click();
    String after = page.find("body").getCssValue("background-color");
    assertThat(after).isNotEqualTo(before);
    page.onAPhone(
        () -> {
          browser.navigate().refresh();
          page.find("a.example");
          assertThat(page.find("body").getCssValue("background-color")).isEqualTo(after);
          assertNoSidewaysScroll();
          page.find("a.example").click();
          page.find(MAP);
          assertNoSidewaysScroll();
          page.solve();
          page.awaitText("#status", "Optimal");
          page.press("Download");
          assertNoSidewaysScroll();
          page.press("Jobs");
          page.awaitText("tbody tr", "Optimal");
          assertThat(page.text("thead")).contains("Cost").doesNotContain("Gap");
          assertNoSidewaysScroll();
        });
  }

  private static void enterKey(String key) {
    page.press("API key");
    page.type("key", key, Keys.ENTER);
    page.await("a closed dialog", () -> page.all("dialog").isEmpty());
  }

  private static void awaitMovingCurve() {
    page.await("a cost curve", () -> page.pixels(CHART, "accent") > 0);
    String before = page.picture(CHART);
    page.await("a curve that moves", () -> !page.picture(CHART).equals(before));
  }

  private static void assertNoSidewaysScroll() {
    assertThat(
            browser.executeScript(
                "const page = document.documentElement; return page.scrollWidth - page.clientWidth"))
        .isEqualTo(0L);
  }

  private static String download(String item, String fileName) throws IOException {
    page.press("Download");
    page.press(item);
    Path file = folder.resolve(fileName);
    page.await("a download named " + fileName, () -> file.toFile().length() > 0);
    return Files.readString(file);
  }

  private static Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  /** 2,000 sites in a 20 by 20 grid of clusters, which is still running when it is stopped. */
  private static String tooHardToProve() {
    Random random = new Random(1);
    return IntStream.range(0, 2000)
        .mapToObj(
            site -> {
              int cluster = site % 400;
              int x = cluster % 20 * 100 + random.nextInt(100);
              int y = cluster / 20 * 100 + random.nextInt(100);
              return "{\"id\": \"s"
                  + site
                  + "\", \"cluster\": \"c"
                  + cluster
                  + "\", \"x\": "
                  + x
                  + ", \"y\": "
                  + y
                  + "}";
            })
        .collect(Collectors.joining(",", "{\"name\": \"scatter\", \"sites\": [", "]}"));
  }
}
