package org.twinpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.twinpath.format.Question;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Questions and notes on the command line. */
class QuestionsTest {
  private static final String SQUARE = "id,x,y\na,0,0\nb,4,0\nc,4,3\nd,0,3\n";
  private static final String ODD_NAME = "it's $(echo) `x` \"ü\" !\\n\n\t\033[2J*";
  private static final Question QUESTION =
      new Question(
          "odd",
          "A column is odd.",
          "A column is odd. To leave it unread, set unusedFields=x. To price it, set costPerKm.",
          List.of(Map.of("unusedFields", ODD_NAME), Map.of("costPerKm", "")),
          List.of("leave it unread", "price it"));

  @TempDir Path folder;

  /** Solves on a service that asks what this command did not, as another release may. */
  private static Invocation askedByService(String flag) throws IOException {
    byte[] problem =
        JsonMapper.shared()
            .writeValueAsBytes(
                Map.of(
                    "status",
                    422,
                    "detail",
                    QUESTION.message() + "\nLine 9 is short.",
                    "questions",
                    List.of(QUESTION)));
    HttpServer service =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    service.createContext(
        "/",
        exchange -> {
          exchange.getRequestBody().readAllBytes();
          exchange.sendResponseHeaders(exchange.getRequestMethod().equals("GET") ? 200 : 422, 0);
          exchange.getResponseBody().write(problem);
          exchange.close();
        });
    service.start();
    try {
      String address = "http://localhost:" + service.getAddress().getPort();
      return Invocation.piping(SQUARE, "solve", "-", flag, "--server", address);
    } finally {
      service.stop(0);
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aShellReadsAnAnswerAsTheOneFlagThatItIs() throws IOException {
    Invocation asked = askedByService("--progress=none");
    List<String> lines = asked.err().lines().toList();

    assertThat(asked.code()).isEqualTo(2);
    assertThat(lines)
        .containsSubsequence(
            "Question (odd): A column is odd.",
            "  To leave it unread, set unusedFields:",
            "  To price it, set costPerKm:",
            "    --cost-per-km=VALUE",
            "Put your own value in place of VALUE.",
            "Error: Line 9 is short.");
    String flags = lines.get(lines.indexOf("  To leave it unread, set unusedFields:") + 1);
    Path script = Files.writeString(folder.resolve("pasted"), "printf '[%s]' " + flags);
    Process shell = new ProcessBuilder("bash", script.toString()).start();
    assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8))
        .isEqualTo("[--unused-fields=" + ODD_NAME + "]");
  }

  @Test
  void withJsonTheQuestionsAreData() throws IOException {
    JsonNode printed = askedByService("--json").json();

    assertThat(printed.get("questions"))
        .isEqualTo(JsonMapper.shared().valueToTree(List.of(QUESTION)));
    assertThat(printed.get("detail").asString()).endsWith("Line 9 is short.");
  }

  @Test
  void theAnswersToSeveralQuestionsAddUp() {
    String sites = "id,x,y,need,cluster\na,0,0,optional,1\nb,4,0,optional,1\nc,4,3,,2\nd,0,3,,3\n";
    JsonNode read =
        Invocation.piping(
                sites,
                "validate",
                "-",
                "--json",
                "--unused-fields=need",
                "--unused-fields=[\"cluster\"]")
            .json();

    assertThat(read.at("/needs/protected").asInt()).isEqualTo(4);
  }

  @Test
  void aStartThatIsSetAsideIsANote() throws IOException {
    Path start = Files.writeString(folder.resolve("start.csv"), "from,to\na,b\n");
    Invocation solve = Invocation.piping(SQUARE, "solve", "-", "--json", "--start", start);

    assertThat(solve.json().get("notes").findValuesAsString("code")).contains("start-set-aside");
    assertThat(solve.err()).contains("Note: The starting network is not valid");
    assertThat(solve.json().at("/result/cost").asDouble()).isEqualTo(14);
  }

  @Test
  void eachAnswerThatIsPrintedSettlesTheFilesQuestion() {
    String grouped = "id,x,y,group\na,0,0,1\nb,4,0,2\nc,4,3,3\nd,0,3,3\n";
    Invocation asked = Invocation.piping(grouped, "validate", "-", "--json");

    assertThat(asked.code()).isEqualTo(2);
    assertThat(asked.json().get("questions")).hasSize(1);
    assertThat(asked.err().lines().map(String::strip).filter(line -> line.startsWith("--")))
        .hasSameSizeAs(asked.json().at("/questions/0/answers"))
        .allSatisfy(
            flag -> assertThat(Invocation.piping(grouped, "solve", "-", flag).code()).isZero());
  }
}
