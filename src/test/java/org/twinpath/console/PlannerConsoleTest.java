package org.twinpath.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.twinpath.format.GisFiles;
import org.twinpath.format.InstanceWriter;
import org.twinpath.format.ReadOptions;
import org.twinpath.testing.LocalService;
import org.twinpath.testing.Sketch;

/** A planner's way through the console. No test may log an error or ask another host. */
@Tag("slow")
class PlannerConsoleTest {
  private static final String MAP = ".map canvas";
  private static final String MARKUP = "<img src=x onerror=alert(1)>";
  private static final String FORMULA = "=HYPERLINK(\"x\",\"y\")";
  private static final String SQUARE =
      "id,name,x,y\na,Alder,0,0\nb,Birch,4,0\nc,Cedar,4,3\nd,Elm,0,3\n";

  @TempDir static Path folder;
  private static LocalService service;
  private static ChromeDriver browser;
  private static ConsolePage page;
  private static String address;

  /** Shared, but made here so that each skipped test is reported with its reason. */
  @BeforeEach
  void openTheConsole() {
    Chromium chromium = Chromium.assumeInstalled();
    if (service == null) {
      service = LocalService.start(folder);
      address = "http://127.0.0.1:" + service.port() + "/";
      browser = chromium.start(folder);
      page = new ConsolePage(browser);
    }
    browser.get("about:blank");
    page.takeRequests();
    browser.get(address);
  }

  @AfterEach
  void nothingWentWrongOrElsewhere() {
    if (page != null) {
      assertThat(page.takeErrors()).isEmpty();
      assertThat(page.takeRequests())
          .isNotEmpty()
          .allMatch(
              url ->
                  url.startsWith(address)
                      || url.startsWith("blob:" + address)
                      || url.startsWith("data:"));
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
    if (service != null) {
      service.close();
    }
  }

  /** The steps and the figures of docs/tutorial.md. */
  @Test
  void walksTheTutorialFromTheDropToTheReport() throws IOException {
    String tutorial = Files.readString(Path.of("docs/tutorial.md"));
    page.drop(Path.of("instances/millbrook/streets.geojson"));
    page.awaitText("[role=alert]", "Add your sites");
    page.drop(Path.of("instances/millbrook/millbrook.xlsx"));
    page.awaitText("#questions", "2 questions to answer");
    for (String answer : List.of("Read it as the need", "Read it as the cost of opening a site")) {
      assertThat(tutorial).contains("**" + answer + "**");
      page.press(answer);
      page.awaitText("#questions ul", answer);
    }
    page.find("#questions input:enabled").sendKeys("60000");
    page.press("Give the price of a kilometre");
    page.awaitText(".summary", "60,000 EUR");
    pickColumn("Ref", "Id");
    pickColumn("Building", "Name");
    page.awaitText("#notes", "Owner");
    page.takeRefusals();
    page.awaitText("#obstacle", "there is no network");
    page.solve();

    page.awaitText("#status", "Infeasible");
    page.press("Solve with best effort");
    page.awaitText("#status", "Optimal");
    page.awaitText("#design", "Mast, church tower");
    assertThat(page.text(".actions")).contains("Solve again").doesNotContain("Compare");
    page.await(
        "streets and weak points",
        () -> page.pixels(MAP, "weak") > 0 && page.pixels(MAP, "existing") > 0);
    String before = page.text("#cost");

    page.press("Mast, church tower");
    page.press("Forbidden");
    page.choose("changedSite", "Depot");
    page.choose("need", "Protected");
    page.type("scenario", "No church mast");
    page.press("Solve this scenario");
    page.awaitText("h1", "No church mast");
    page.awaitText("#status", "Optimal");
    page.awaitText("#changes", "Mast, church tower: forbidden");
    String after = page.text("#cost");

    page.press("Compare with before");
    page.awaitText("#difference", after);
    page.await(
        "added and removed links",
        () -> page.pixels(MAP, "good") > 0 && page.pixels(MAP, "bad") > 0);
    String difference = page.text("#difference dd").replaceFirst("\\+([\\d,.]+).*", "$1");
    assertThat(amount(before).add(amount(difference))).isEqualByComparingTo(amount(after));
    assertThat(tutorial).contains(before, after, difference);

    page.press("No church mast");
    inTheReport(
        () -> {
          assertThat(page.text("header"))
              .contains("No church mast", after + " EUR", "Proved cheapest");
          assertThat(page.text("#bill .total")).contains(after);
          assertThat(page.text("#weak-points")).contains("Waterworks", "Depot");
          assertThat(page.text("#assumptions"))
              .contains("60,000 EUR per km", "Forbidden sites Mast, church tower");
          assertThat(page.text("figure")).contains("Hospital", "Weak link", " m");
        });
  }

  @Test
  void namesStayTextInTheReportAndTheWorkbook() throws IOException {
    page.drop(
        file(
            "names.csv",
            SQUARE
                .replace("Alder", MARKUP)
                .replace("Birch", '"' + FORMULA.replace("\"", "\"\"") + '"')));
    page.awaitText("#columns", MARKUP);
    page.solve();
    page.awaitText("#design", MARKUP);
    page.awaitText(".map-surface", MARKUP);
    assertThat(page.all("main img")).isEmpty();
    inTheReport(
        () -> {
          assertThat(page.text("#sites")).contains(MARKUP, FORMULA);
          assertThat(page.text("figure")).contains(MARKUP);
          assertThat(page.all("img, script")).isEmpty();
        });

    page.press("Download");
    page.press("Network as a workbook");
    Path saved = folder.resolve("names-network.xlsx");
    page.await("a workbook", () -> saved.toFile().length() > 0);
    try (ReadableWorkbook workbook = new ReadableWorkbook(saved.toFile())) {
      Sheet sites = workbook.findSheet("Sites").orElseThrow();
      List<Cell> cells =
          sites.read().stream().flatMap(row -> row.stream()).filter(Objects::nonNull).toList();
      assertThat(cells).allMatch(cell -> cell.getFormula() == null);
      assertThat(cells)
          .filteredOn(cell -> cell.getType() == CellType.STRING)
          .map(Cell::getText)
          .contains(MARKUP, FORMULA);
    }
  }

  @Test
  void aTypoKeepsTheMapBackKeepsTheOptionsAndARequirementCanBeLifted() throws IOException {
    page.drop(file("square.csv", SQUARE));
    page.find(MAP);
    page.press("Lists of ids");
    page.type("requiredSites", "nowhere");
    page.awaitText("[role=alert]", "Check \"Required sites\"");
    page.find(MAP);
    page.takeRefusals();
    page.type("requiredSites", "a");
    page.type("timeLimit", "77");

    // The diagonal, which no cheapest ring uses.
    page.choose("changedSite", "Alder");
    page.choose("changedLink", "Cedar");
    page.press("Required");
    page.solve();
    page.awaitText("#cost", "16");
    browser.navigate().back();
    page.awaitText("#changes", "Alder – Cedar: required");
    assertThat(List.of(page.value("timeLimit"), page.value("requiredSites")))
        .containsExactly("77", "a");

    browser.navigate().forward();
    page.press("Solve again");
    page.press("Lift: Alder – Cedar");
    page.awaitText("#changes", "may be used");
    page.solve();
    page.awaitText("#cost", "14");

    page.press("Links");
    page.press("Alder – Birch");
    page.type("cost", "0,5", Keys.ENTER);
    page.press("Solve this scenario");
    page.awaitText("#cost", "10.5");
  }

  @Test
  void aScenarioAsksAboutItsCostsAndInheritsWhatItDoesNotChange() throws IOException {
    page.drop(file("ring.csv", SQUARE));
    page.choose("topology", "One ring");
    page.press("More on money");
    page.choose("lengthUnit", "Kilometres");
    page.solve();
    page.awaitText("#status", "Optimal");
    page.choose("changedSite", "Alder");
    page.type("cost", "45.000");
    page.press("Solve this scenario");
    page.awaitText("#questions", "2 questions to answer");
    assertThat(page.all(".inspector .primary:enabled")).isEmpty();
    page.press("Read it as 45000");
    page.awaitText("#questions", "1 question to answer");
    page.press("Count those costs as lengths");
    page.press("Solve this scenario");
    page.awaitText("#cost", "45,014");

    page.press("Solve again");
    assertThat(page.value("topology")).isEqualTo("ring");
    page.choose("topology", "Any shape");
    page.choose("changedSite", "Birch");
    page.type("cost", "1,250");
    page.press("Read it as 1.25");
    page.solve();
    page.awaitText("#cost", "45,015.25");
    page.press("Options and statistics");
    page.awaitText(".detail-tables", "Topology any");
    page.takeRefusals();
  }

  @Test
  void noOptionOfTheReadersStandsAmongTheSolvers() throws IOException {
    page.drop(file("square.csv", SQUARE));
    page.find("[name=costPerKm]");
    assertThat(page.all("form > .fold:last-child [name]"))
        .map(control -> control.getDomAttribute("name"))
        .contains("seed")
        .noneMatch(ReadOptions::isKey);
  }

  @Test
  void aPhoneShowsTheCostsBesideLongNames() throws IOException {
    String name = "Donaudampfschifffahrtsgesellschaftshaus";
    page.drop(file("long.csv", SQUARE.replace("Alder", name)));
    page.solve();
    page.onAPhone(
        () -> {
          for (String table : List.of("Sites", "Links")) {
            page.press(table);
            page.awaitText("#design", name);
            assertThat(rightEdge("#design td:last-child"))
                .as(table)
                .isLessThanOrEqualTo(rightEdge("#design"));
          }
        });
  }

  @Test
  void aMapThatShowedAllStillDoesAfterAChangeAndANarrowerWindow() throws IOException {
    page.drop(file("wide.csv", SQUARE.replace(",4,", ",40,")));
    WebElement first = page.find(MAP);
    page.press("Lists of ids");
    page.type("requiredSites", "a");
    page.await("a new map", () -> !page.find(MAP).equals(first));
    String wide = page.text(".leaflet-control-scale-line");
    page.onAPhone(
        () ->
            page.await(
                "a smaller scale", () -> !page.text(".leaflet-control-scale-line").equals(wide)));
  }

  @Test
  void aClickOutranksATypedListAndPassingAChoiceUnseatsNoColumn() throws IOException {
    page.drop(
        file(
            "rivals.csv",
            "ref,what,x,y,cluster\na,Alder,0,0,1\nb,Birch,4,0,2\nc,Cedar,4,3,3\nd,Elm,0,3,4\ne,Fir,-4,3,4\n"));
    pickColumn("ref", "Id");
    pickColumn("what", "Id");
    pickColumn("what", "Name");
    page.await(
        "the first pick",
        () -> page.value("idField").equals("ref") && page.value("labelField").equals("what"));

    page.press("Lists of ids");
    page.type("requiredSites", "Fir");
    page.press("Lift: Fir");
    page.solve();
    page.awaitText("#cost", "14");
  }

  @Test
  void aChangeToAStreetIsTakenBackWhenItsJunctionsAreOthers() throws IOException {
    String block =
        "wkt\n\"LINESTRING (10 0, 10.01 0)\"\n\"LINESTRING (10.01 0, 10.01 0.01, 10 0.01, 10 0)\"\n";
    page.drop(
        file("two.csv", "id,lat,lon\na,0.005,9.999\nb,0.005,10.011\n"), file("streets.csv", block));
    page.choose("changedSite", "a");
    page.find("[name=changedLink]").sendKeys("junction");
    page.press("Required");
    page.awaitText("#changes", "required");

    page.drop(file("streets.csv", block.replace("10 0.01, 10 0)", "9.9995 0.01, 10 0)")));
    page.awaitText("form", "1 change taken back");
    page.find("form button.wide:enabled");
    assertThat(page.all("#changes li")).isEmpty();
  }

  @Test
  void aDefaultOverridesAnUploadedOption() throws IOException {
    String bowTie = InstanceWriter.JSON.write(Sketch.instance("a-b b-h h-a c-d d-h h-c"));
    page.drop(
        file(
            "request.json",
            "{\"options\": {\"survivability\": \"link\"}, \"instance\": " + bowTie + "}"));
    page.await("the uploaded option", () -> page.value("survivability").equals("link"));
    page.choose("survivability", "A site or link");
    page.awaitText("#obstacle", "there is no network");
    page.press("Use best effort");
    page.solve();
    page.awaitText("#weak-points", "Sites: h.");
  }

  @Test
  void drawsTheLandAndSearchesAndDeletesSeveralJobs() {
    for (int job = 0; job < 2; job++) {
      browser.get(address + "#/new?example=iberia.csv");
      page.solve();
    }
    page.await(
        "borders", () -> page.pixels(MAP, "ground") > 100_000 && page.pixels(MAP, "border") > 100);
    page.awaitText(".leaflet-control-scale", "km");
    page.press("Jobs");
    page.type("search", "IBÉR");
    page.awaitText("main", "2 jobs.");
    page.find("thead input").click();
    page.press("Delete");
    page.press("Delete 2 jobs");
    page.awaitText("main", "No job has that name");
  }

  @Test
  void sendsTheDroppedPartsOfAShapefile() throws Exception {
    Base64.Encoder base64 = Base64.getEncoder();
    Map<String, String> dropped =
        Map.of(
            "Straße.shp",
                base64.encodeToString(
                    GisFiles.shp("POINT (21 52)", "POINT (21.1 52)", "POINT (21 52.1)")),
            "Straße.dbf", base64.encodeToString(GisFiles.dbf("UTF-8", 0, 20, "Łódź", "b", "c")),
            "Straße.prj", base64.encodeToString("EPSG:4326".getBytes(UTF_8)),
            "sites.csv", "");

    Object answer =
        browser.executeScript(
            """
            const { NO_FILES, withFiles } = await import("./js/start/file-roles.js");
            const { contentOf } = await import("./js/start/uploads.js");
            const { validate } = await import("./js/api/service.js");
            const files = Object.entries(arguments[0]).map(
              ([name, text]) => new File([Uint8Array.from(atob(text), (c) => c.charCodeAt(0))], name));
            const file = await contentOf(withFiles(NO_FILES, files, "streets").parts.streets);
            return JSON.stringify(await validate({ file }, {}, new AbortController().signal));
            """,
            dropped);

    assertThat((String) answer)
        .contains(
            "\"name\":\"Straße\"",
            "\"format\":\"shapefile\"",
            "\"sites\":3",
            "Łódź",
            "\"geographic\":true");
  }

  private static int rightEdge(String selector) {
    Rectangle box = page.find(selector).getRect();
    return box.x + box.width;
  }

  private static void pickColumn(String column, String meaning) {
    page.choose("Column " + column, meaning);
    page.await(
        "a column that is read",
        () -> !page.all(".read [aria-label='Column " + column + "']").isEmpty());
  }

  private static void inTheReport(Runnable look) {
    String console = browser.getWindowHandle();
    page.press("Report");
    page.await("a second tab", () -> browser.getWindowHandles().size() == 2);
    browser.getWindowHandles().stream()
        .filter(tab -> !tab.equals(console))
        .forEach(browser.switchTo()::window);
    try {
      assertThat(page.find("#bill .total td").getCssValue("font-weight"))
          .as("the report has its style")
          .isEqualTo("600");
      look.run();
      assertThat(page.takeErrors()).isEmpty();
    } finally {
      browser.close();
      browser.switchTo().window(console);
    }
  }

  private static BigDecimal amount(String text) {
    return new BigDecimal(text.replace(",", ""));
  }

  private static Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }
}
