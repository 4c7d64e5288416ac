package org.twinpath.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;

class EnvelopeTest {
  private static Optional<Envelope> open(String body) {
    return Envelope.open(body.getBytes(UTF_8), null, InputLimits.DEFAULTS);
  }

  @Test
  void separatesTheInstanceTheOptionsAndTheStart() {
    Envelope envelope =
        open("""
        {"options": {"timeLimit": 2.50, "separators": ["cutset", "fan"], "heuristics": [], "gap": null,
                     "requiredSites": ["a,b"], "start": {"links": [["a", "b"]]}},
         "instance": %s}"""
                .formatted(Samples.JSON))
            .orElseThrow();
    assertThat(envelope.options())
        .isEqualTo(
            Map.of(
                "timeLimit",
                "2.50",
                "separators",
                "cutset,fan",
                "heuristics",
                "none",
                "requiredSites",
                "[\"a,b\"]"));
    Instance instance = Samples.read(envelope.instance()).instance();
    assertThat(Samples.content(instance))
        .isEqualTo(Samples.content(Samples.read(Samples.JSON).instance()));
    assertThat(NetworkReader.read(envelope.network(), instance, InputLimits.DEFAULTS).links())
        .containsExactly(new Link(0, 1));
  }

  @Test
  void carriesAnyFormatAsTextAndLeavesANamedStartAmongTheOptions() {
    Envelope envelope =
        open("{\"instance\": \"" + Samples.CLU.replace("\n", "\\n") + "\", \"start\": \"job-1\"}")
            .orElseThrow();
    assertThat(envelope.instance()).asString(UTF_8).isEqualTo(Samples.CLU);
    assertThat(envelope.options()).isEqualTo(Map.of("start", "job-1"));
  }

  @Test
  void errorsDeepInALargeBodyKeepTheirLine() {
    String body =
        "{"
            + (" ".repeat(99) + "\n").repeat(1000)
            + "\"instance\": "
            + Samples.JSON.replace("1400", "-1")
            + "}";
    assertThatThrownBy(() -> Samples.read(open(body).orElseThrow().instance()))
        .hasMessageContainingAll("Line 1006", "negative");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", \"decimal\": \"comma\""})
  void aJsonNumberHasADecimalPointWhateverTheFilesHave(String decimal) {
    Map<String, String> options =
        open("{\"options\": {\"defaultCost\": 1.234, \"linkCosts\": [[\"a\", \"b\", 2.345]], \"requiredSites\": 3.456"
                + decimal
                + "}}")
            .orElseThrow()
            .options();
    byte[] links = "from;to\na;b\nb;3.456\n3.456;a\n".getBytes(UTF_8);

    Instance instance =
        InstanceReader.read(links, "", ReadOptions.parse(options), InputLimits.DEFAULTS).instance();

    assertThat(Samples.costs(instance)).containsExactlyInAnyOrder(2.345, 1.234, 1.234);
    assertThat(instance.requirements().requiredSites())
        .containsExactly(instance.indexOf("3.456").orElseThrow());
  }

  @Test
  void aPlainInstanceIsNoEnvelope() {
    assertThat(Samples.ALL).allMatch(sample -> open(sample).isEmpty());
  }

  @Test
  void refusesAnOptionOutsideOptions() {
    assertThatThrownBy(() -> open("{\"instance\": {}, \"timeLimit\": 5}"))
        .hasMessageContainingAll("timeLimit", "inside \"options\"");
  }
}
