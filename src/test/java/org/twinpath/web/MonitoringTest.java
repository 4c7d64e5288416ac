package org.twinpath.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.twinpath.web.Client.JOBS;

import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.twinpath.testing.Ports;
import tools.jackson.databind.JsonNode;

/** Holds deploy/ against the real Prometheus and promtool. Skipped where they are not on PATH. */
@Timeout(600)
class MonitoringTest {
  @RegisterExtension static final TestService.Shared SERVICE = TestService.Shared.OPEN;

  private static final Path RULES = Path.of("deploy/prometheus/alerts.yml").toAbsolutePath();
  private static final Path DASHBOARD = Path.of("deploy/grafana/dashboards/twinpath.json");
  private static final Pattern METRIC = Pattern.compile("twinpath_\\w+");

  private final Client service = SERVICE.client();

  @Test
  void promtoolAcceptsTheConfigurationAndEachAlertFiresWhenItShould() throws Exception {
    promtool("check", "config", "--syntax-only", "deploy/prometheus/prometheus.yml");
    promtool("check", "rules", RULES.toString());
    promtool("test", "rules", "src/test/resources/org/twinpath/web/alert-cases.yml");
  }

  @Test
  @Tag("slow")
  void everyQueryOfTheDashboardAndEveryMetricOfTheAlertsHasData(@TempDir Path folder)
      throws Exception {
    List<String> queries =
        new ArrayList<>(Contract.JSON.readTree(DASHBOARD).findValuesAsString("expr"));
    assertThat(queries).hasSizeGreaterThan(20);
    METRIC.matcher(Files.readString(RULES)).results().map(MatchResult::group).forEach(queries::add);
    Client prometheus = new Client(Ports.free());
    Process process = startPrometheus(folder, prometheus.port());
    String running = service.post(JOBS, Samples.scattered(700)).accepted();
    try {
      await()
          .atMost(Client.PATIENCE)
          .ignoreExceptions()
          .until(() -> hasData(prometheus, "up == 1"));
      await()
          .atMost(Client.PATIENCE.multipliedBy(2))
          .pollInterval(Duration.ofSeconds(1))
          .untilAsserted(
              () -> {
                service.ended(service.post(JOBS, Samples.scattered(60)).accepted());
                queries.removeIf(query -> hasData(prometheus, query));
                assertThat(queries).as("queries without data").isEmpty();
              });

      assertThat(hasData(prometheus, "twinpath_no_such_metric")).isFalse();
      assertThat(prometheus.get("/api/v1/rules").ok().findValuesAsString("health"))
          .containsOnly("ok");
    } finally {
      service.delete(running);
      process.destroyForcibly().waitFor();
    }
  }

  /** Whether the query gives a number, other than NaN, at some time in the last minute. */
  private static boolean hasData(Client prometheus, String query) {
    long now = Instant.now().getEpochSecond();
    String expression = URLEncoder.encode(query.replace("$__rate_interval", "20s"), UTF_8);
    JsonNode answer =
        prometheus
            .get(
                "/api/v1/query_range?step=1&start=%d&end=%d&query=%s"
                    .formatted(now - 60, now, expression))
            .ok();
    return answer.findValues("values").stream()
        .flatMap(JsonNode::valueStream)
        .anyMatch(sample -> !sample.get(1).asString().equals("NaN"));
  }

  private Process startPrometheus(Path folder, int port) throws IOException {
    String configuration =
        """
        global: {scrape_interval: 1s, evaluation_interval: 1s}
        rule_files: ['%s']
        scrape_configs:
          - job_name: twinpath
            metrics_path: /actuator/prometheus
            static_configs: [{targets: ['127.0.0.1:%d']}]
        """
            .formatted(RULES, service.port());
    return new ProcessBuilder(
            program("prometheus"),
            "--config.file=" + Files.writeString(folder.resolve("prometheus.yml"), configuration),
            "--storage.tsdb.path=" + folder.resolve("data"),
            "--web.listen-address=127.0.0.1:" + port,
            "--log.level=error")
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  private static void promtool(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        Stream.concat(Stream.of(program("promtool")), Stream.of(arguments)).toList();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
  }

  private static String program(String name) {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(found.isPresent(), name + " is not on PATH");
    return found.orElseThrow().toString();
  }
}
