package org.twinpath.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.twinpath.web.Client.JOBS;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.twinpath.format.InputLimits;
import org.twinpath.format.InstanceReader;
import org.twinpath.format.InstanceWriter;
import org.twinpath.format.NetworkReader;
import org.twinpath.model.Instance;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.model.Site;
import org.twinpath.testing.BenchmarkData;
import org.twinpath.testing.Sketch;
import tools.jackson.databind.JsonNode;

/** The route from which the console learns what a failure cuts off. */
class FailureRouteTest {
  @RegisterExtension static final TestService.Shared SERVICE = TestService.Shared.OPEN;

  /** A ring a-b-c-d, a lane from c by the junction j to e, and an unused link a-c. */
  private static final Instance RING =
      Sketch.withNeeds(Sketch.instance("a-b b-c c-d d-a c-j j-e a-c:9"), "a b c d", "e");

  private static final Pattern WEAK_ROW =
      Pattern.compile("<tr[^>]*>" + "\\s*<td[^>]*>([^<]*)</td>".repeat(5));

  private final Client client = SERVICE.client();

  private String solved(String options, String file) {
    String job = client.post(JOBS + options, file).accepted();
    assertThat(client.ended(job).at("/result/status").asString()).isEqualTo("optimal");
    return job;
  }

  private String cutOff(String job, String query) {
    return client.get(job + "/failure?" + query).ok().get("cutOff").toString().replace("\"", "");
  }

  @Test
  void saysWhatOneOrSeveralFailuresCutOffByNeed() {
    String job = solved("", InstanceWriter.JSON.write(RING));

    assertThat(cutOff(job, "sites=b")).isEqualTo("{protected:[],connected:[],optional:[]}");
    assertThat(cutOff(job, "links=a:c")).isEqualTo("{protected:[],connected:[],optional:[]}");
    assertThat(cutOff(job, "sites=c")).isEqualTo("{protected:[],connected:[e],optional:[j]}");
    assertThat(cutOff(job, "sites=b,d")).isEqualTo("{protected:[a],connected:[],optional:[]}");
    JsonNode both = client.get(job + "/failure?sites=c&links=b:a").ok();
    assertThat(both.at("/cutOff/protected")).hasToString("[\"b\"]");
    assertThat(both.get("sites")).hasToString("[\"c\"]");
    assertThat(both.get("links")).hasToString("[{\"from\":\"a\",\"to\":\"b\"}]");
    assertThat(both.get("cost").asDouble()).isEqualTo(6);
    assertThat(cutOff(job, "links=" + URLEncoder.encode("[[\"j\",\"e\"]]", UTF_8)))
        .isEqualTo("{protected:[],connected:[e],optional:[]}");

    client.get(job + "/failure").refuses(422, "sites=", "links=");
    client.get(job + "/failure?sites=x").refuses(422, "Option sites", "\"x\"");
    client.get(job + "/failure?sites=%5B").refuses(422, "JSON");
    client.get(job + "/failure?links=a:e").refuses(422, "no link");
    client.get(job + "/failure?links=a:a").refuses(422, "no link");
    client.get(job + "/failure?site=a").refuses(422, "Unknown option");
  }

  @Test
  void aJobWithoutANetworkHasNothingToFail() {
    String job =
        client.post(JOBS, InstanceWriter.JSON.write(Sketch.instance("a-b b-c"))).accepted();
    client.ended(job);

    client.get(job + "/failure?sites=b").refuses(409, "no network");
  }

  /** Without h, two parts have two protected sites each, and the later one has a junction too. */
  @Test
  void theReportNamesTheSameSitesWherePartsTie() {
    Instance star = Sketch.withNeeds(Sketch.instance("a-b b-h h-j j-x x-y"), "a b h x y", "");
    String job = solved("?protection=best-effort", InstanceWriter.JSON.write(star));

    assertThat(cutOff(job, "sites=h")).isEqualTo("{protected:[x,y],connected:[],optional:[j]}");
    assertThat(checkEachWeakSiteAgainstTheReport(job)).contains("h");
    checkTheCheckerAgainstTheRoute(job, star);
  }

  @Test
  void theReportNamesTheSameSitesWhenZagrebFails() throws IOException {
    String carnet = Files.readString(BenchmarkData.path("backbones/Carnet.gml"));
    String job = solved("?protection=best-effort", carnet);

    assertThat(checkEachWeakSiteAgainstTheReport(job)).contains("Zagreb");
    checkTheCheckerAgainstTheRoute(
        job, InstanceReader.read(BenchmarkData.path("backbones/Carnet.gml")).instance());
  }

  /**
   * Under strict protection, the checker faults exactly the sites whose loss cuts off a protected
   * one.
   */
  private void checkTheCheckerAgainstTheRoute(String job, Instance instance) {
    byte[] solution = client.get(job + "/solution").text().getBytes(UTF_8);
    Network network = NetworkReader.read(solution, instance, InputLimits.DEFAULTS);
    List<String> faults = NetworkChecker.check(new Problem(instance), network).faults();
    for (int index : network.sites()) {
      Site site = instance.site(index);
      String query = "/failure?sites=" + URLEncoder.encode(site.id(), UTF_8);
      assertThat(
              faults.stream()
                  .anyMatch(fault -> fault.startsWith("Losing the site " + site.quoted())))
          .as(site.id())
          .isEqualTo(!client.get(job + query).ok().at("/cutOff/protected").isEmpty());
    }
  }

  /** Returns the names of the weak sites, none of which cuts off a connected site. */
  private List<String> checkEachWeakSiteAgainstTheReport(String job) {
    Map<String, String> names = new HashMap<>();
    for (JsonNode site : client.get(job + "/instance").ok().get("sites")) {
      names.put(site.get("id").asString(), site.path("label").asString(site.get("id").asString()));
    }
    String page = client.get(job + "/report").text();
    String section = page.substring(page.indexOf("<section id=\"weak-points\""));
    List<MatchResult> rows =
        WEAK_ROW.matcher(section.substring(0, section.indexOf("</section>"))).results().toList();
    JsonNode weak = client.get(job + "/solution").ok().at("/weakPoints/sites");
    for (JsonNode site : weak) {
      String query = "/failure?sites=" + URLEncoder.encode(site.asString(), UTF_8);
      JsonNode lost = client.get(job + query).ok().at("/cutOff/protected");
      String first =
          lost.valueStream()
              .limit(12)
              .map(id -> names.get(id.asString()))
              .collect(Collectors.joining(", "));
      assertThat(rows)
          .filteredOn(row -> List.of(cell(row, 1).split(", ")).contains(names.get(site.asString())))
          .map(row -> cell(row, 3))
          .contains(first + (lost.size() > 12 ? " and " + (lost.size() - 12) + " more" : ""));
    }
    return weak.valueStream().map(id -> names.get(id.asString())).toList();
  }

  private static String cell(MatchResult row, int column) {
    return StringEscapeUtils.unescapeHtml4(row.group(column));
  }
}
