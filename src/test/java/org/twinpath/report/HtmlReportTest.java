package org.twinpath.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.format.NetworkFormat;
import org.twinpath.model.Details;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.Position;
import org.twinpath.model.Problem;
import org.twinpath.model.Protection;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;
import org.twinpath.model.WeakPoints;
import org.twinpath.model.schedule.Schedule;
import org.twinpath.solver.Certificate;
import org.twinpath.solver.CheapestTree;
import org.twinpath.solver.ResultView;
import org.twinpath.testing.Sketch;

class HtmlReportTest {
  private static final ResultView STOPPED =
      new ResultView(
          "feasible",
          "timeLimit",
          null,
          2.0,
          null,
          null,
          1,
          1,
          null,
          null,
          null,
          null,
          null,
          null,
          null,
          null,
          null);

  private static String report(
      Problem problem,
      Network network,
      ResultView result,
      Map<String, ?> options,
      List<String> warnings) {
    return HtmlReport.write(
        new Report(
            problem,
            network,
            Schedule.ifUsual(problem, network).orElse(null),
            () -> CheapestTree.compare(problem, network),
            result,
            options,
            warnings,
            Instant.EPOCH,
            null),
        out -> {});
  }

  /** The cells of a section's table below its head, as text. */
  private static List<List<String>> rows(String page, String section) {
    String part = page.substring(page.indexOf("<section id=\"" + section + "\""));
    return part.substring(0, part.indexOf("</section>"))
        .lines()
        .filter(line -> line.startsWith("<tr"))
        .map(
            line ->
                Pattern.compile("<td[^>]*>([^<]*)")
                    .matcher(line)
                    .results()
                    .map(cell -> StringEscapeUtils.unescapeHtml4(cell.group(1)))
                    .toList())
        .toList();
  }

  /** Asserts that a column, counted from the right, adds up to its last row, and returns that. */
  private static BigDecimal total(String page, String section, int fromRight) {
    List<BigDecimal> column =
        rows(page, section).stream()
            .map(row -> row.get(row.size() - fromRight))
            .map(text -> new BigDecimal(text.isEmpty() ? "0" : text.replace(",", "")))
            .toList();
    BigDecimal total = column.get(column.size() - 1);
    assertThat(
            column.subList(0, column.size() - 1).stream().reduce(BigDecimal.ZERO, BigDecimal::add))
        .as(section)
        .isEqualByComparingTo(total);
    return total;
  }

  @Test
  void saysWhetherTheChoiceOfSitesIsProvedToLeaveTheLeastExposed() {
    Instance instance = Sketch.instance("a-b b-c c-a a-m1:3 b-m2:2");
    Problem problem =
        new Problem(instance, Survivability.SITE, Topology.ANY, Protection.BEST_EFFORT);
    Network network = Sketch.network(instance, "a-b b-c c-a b-m2");
    ResultView unbounded =
        new ResultView(
            "feasible",
            "timeLimit",
            null,
            null,
            null,
            null,
            1,
            1,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null);

    assertThat(report(problem, network, STOPPED, Map.of(), List.of()))
        .contains("No design on the chosen sites", "No other choice of sites leaves less exposed");
    assertThat(report(problem, network, unbounded, Map.of(), List.of()))
        .contains("Another choice of sites may leave less exposed", "cheaper or less exposed one");
  }

  @Test
  void showsWhatProtectionAddsAsARangeWhereTheTreeIsNotProved() {
    Instance instance = Sketch.withSteinerGap();
    Network everything = Sketch.network(instance, instance.name());
    String page = report(new Problem(instance), everything, STOPPED, Map.of(), List.of());

    assertThat(rows(page, "protection").subList(0, 2))
        .allMatch(row -> row.get(1).matches("[0-9]+ to [0-9]+"));
  }

  @Test
  void everyTotalAddsUpAsPrinted() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      int size = seed == 0 ? 2100 : 3 + random.nextInt(40);
      double scale = Math.pow(10, random.nextInt(9) - 4);
      List<Site> sites = new ArrayList<>();
      ListedCosts.Builder costs = new ListedCosts.Builder();
      Map<Link, LinkDetails> details = new HashMap<>();
      for (int site = 0; site < size; site++) {
        Need need = site < 2 || seed == 0 || random.nextBoolean() ? Need.PROTECTED : Need.OPTIONAL;
        Position at = new Position(179 + random.nextDouble(), random.nextDouble(), true);
        sites.add(new Site("s" + site, "s" + site, null, at, random.nextInt(3) * scale / 3, need));
        double length = random.nextInt(5) * random.nextDouble();
        costs.add(site, (site + 1) % size, length * scale * (1 + random.nextInt(1 + seed % 10)));
        details.put(
            new Link(site, (site + 1) % size),
            new LinkDetails(length, null, random.nextInt(4) == 0, Map.of()));
      }
      Instance instance =
          new Instance(
              "ring",
              sites,
              costs.build(size),
              Requirements.NONE,
              new Details("EUR", null, Double.NaN, List.of(), Map.of(), details));
      Network network = Network.of(instance, details.keySet());
      String page = report(new Problem(instance), network, STOPPED, Map.of(), List.of());

      BigDecimal cost = total(page, "bill", 1);
      assertThat(cost.doubleValue())
          .isCloseTo(network.cost(), within(Math.min(0.00501, 1e-4 * network.cost())));
      assertThat(total(page, "sites", 1).add(total(page, "links", 1))).isEqualByComparingTo(cost);
      assertThat(total(page, "protection", 1)).isEqualByComparingTo(cost);
      assertThat(total(page, "links", 2)).isEqualByComparingTo(total(page, "bill", 3));
    }
  }

  @Test
  void saysWhatEachWeakPointCutsOffAndHowFarTheCostIsProved() {
    String links = "a-b b-c c-a c-j j-d d-e";
    Instance instance = Sketch.withNeeds(Sketch.instance(links), "a b c d", "e");
    Problem problem =
        new Problem(instance, Survivability.SITE, Topology.ANY, Protection.BEST_EFFORT);
    String page = report(problem, Sketch.network(instance, links), STOPPED, Map.of(), List.of());

    assertThat(rows(page, "weak-points"))
        .containsExactly(List.of("c, j", "c – j, d – j", "d, e", "1", "1"));
    assertThat(page)
        .contains(
            "stopped at its time limit", "none costs less than 2.", "at most 66.67", "on a circle")
        .doesNotContain("Proved cheapest");
  }

  @Test
  void namesAnOptionalSiteThatIsNoMereJunction() {
    Instance instance = Sketch.withNeeds(Sketch.instance("a-b b-hub hub-a"), "a b", "");
    String page =
        report(
            new Problem(instance),
            Sketch.network(instance, "a-b b-hub hub-a"),
            STOPPED,
            Map.of(),
            List.of());

    assertThat(rows(page, "links"))
        .map(row -> row.get(0))
        .containsExactly("a – b", "a – hub", "b – hub", "Total");
    assertThat(page).contains("At most 33.34\u00a0% could be saved");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a"})
  void aNetworkWithoutLinksHasAReportToo(String sites) {
    Instance instance = Sketch.withNeeds(Sketch.instance("a-b b-c"), "", sites);

    assertThat(
            total(
                report(
                    new Problem(instance),
                    Sketch.network(instance, sites),
                    STOPPED,
                    Map.of(),
                    List.of()),
                "bill",
                1))
        .isZero();
  }

  @Test
  void showsTheMapOfTheDownloadAndTheNotesOfTheReader() {
    String links = "a-b b-c c-a c-d";
    Instance instance = Sketch.instance(links);
    Problem problem =
        new Problem(instance, Survivability.SITE, Topology.ANY, Protection.BEST_EFFORT);
    Network network = Sketch.network(instance, links);
    String page = report(problem, network, STOPPED, Map.of(), List.of("A column was not read."));
    String file =
        new String(
            NetworkFormat.SVG.write(instance, network, WeakPoints.of(problem, network)),
            StandardCharsets.UTF_8);

    String map = page.substring(page.indexOf("<svg width"), page.indexOf("</g></svg>"));
    assertThat(map).contains("c – d: 1, a weak point", "stroke-dasharray");
    assertThat(file).contains(map, "Weak site", "Weak link");
    assertThat(page)
        .contains("Weak site", "Weak link", "<h2>Notes</h2>\n<p>A column was not read.");
  }

  @Test
  void usersTextStaysText() {
    String markup = "</text></title><img src=x onerror=\"alert(1)\">{{title}}";
    List<Site> sites =
        IntStream.range(0, 3)
            .mapToObj(
                at ->
                    new Site(
                        markup + at, "c" + at, "<b>" + at, new Position(at, at * at, false), 1))
            .toList();
    Instance instance =
        new Instance(
            markup,
            sites,
            MatrixCosts.of(3, (u, v) -> 1),
            new Requirements(Set.of(0), Set.of(), Set.of(), Set.of()),
            new Details("<i>", null, 1, List.of(), Map.of(), Map.of()));
    Network ring = Network.of(instance, List.of(new Link(0, 1), new Link(1, 2), new Link(0, 2)));
    String page =
        report(new Problem(instance), ring, STOPPED, Map.of("sheet", markup), List.of(markup));

    assertThat(page).doesNotContain("<img", "<b>", "<i>", "<script", "http://", "https://");
    assertThat(rows(page, "sites").get(0)).startsWith("<b>0", markup + 0);
  }

  @Test
  void holdsASmallCertificateAndPointsToALargeOne() {
    Instance instance = Sketch.instance("a-b b-c c-a");
    Report report =
        new Report(
            new Problem(instance),
            Sketch.network(instance, "a-b b-c c-a"),
            null,
            () ->
                CheapestTree.compare(
                    new Problem(instance), Sketch.network(instance, "a-b b-c c-a")),
            STOPPED.certifiedBy(new Certificate.Summary("bound", 2.0)),
            Map.of(),
            List.of(),
            Instant.EPOCH,
            null);

    assertThat(HtmlReport.write(report, out -> out.write(new byte[] {1, 2, 3})))
        .contains("base64,AQID\"", "no design costs less than 2.");
    assertThat(HtmlReport.write(report, out -> out.write(new byte[5 << 20])))
        .contains("too large for this page")
        .doesNotContain("base64,");
  }
}
