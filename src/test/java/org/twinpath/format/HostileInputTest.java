package org.twinpath.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.LinkCosts;
import org.twinpath.testing.Draws;

class HostileInputTest {
  private static final List<String> SPLINTERS =
      List.of(
          "-1",
          "0",
          "2000000000",
          "1e308",
          "99999999999999999999",
          "NaN",
          "\n",
          " ",
          ",",
          ";",
          "\"",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "&#x110000;",
          "null",
          ":",
          ".",
          "[]",
          "{}",
          "#",
          "EOF",
          "<!DOCTYPE a [\1]>",
          "1,234",
          "\u2028");

  private static void assertPast(
      String limit, boolean aboutSize, byte[] content, InputLimits limits) {
    assertThatThrownBy(() -> InstanceReader.read(content, "x", ReadOptions.DEFAULTS, limits))
        .isInstanceOfSatisfying(
            LimitExceededException.class,
            refusal -> {
              assertThat(refusal.limit()).isEqualTo(limit);
              assertThat(refusal.aboutSize()).isEqualTo(aboutSize);
              assertThat(refusal).hasMessageContaining('"' + limit + '"');
            });
  }

  @Test
  void everyReaderKeepsToTheLimits() {
    for (String sample : Samples.ALL) {
      byte[] bytes = sample.getBytes(UTF_8);
      assertPast("bytes", true, bytes, new InputLimits(bytes.length - 1, 9999, 9, 9, 9));
      assertPast(
          "expandedBytes",
          true,
          Samples.gzip(bytes),
          new InputLimits(9999, bytes.length - 1, 9, 9, 9));
      assertPast("sites", false, bytes, new InputLimits(9999, 9999, 2, 9, 9));
      if (!(Samples.read(sample).instance().costs() instanceof DistanceCosts)) {
        assertPast("links", false, bytes, new InputLimits(9999, 9999, 9, 3, 9));
      }
      InputLimits tight = new InputLimits(bytes.length, 1, 4, 6, 9);
      assertThat(
              InstanceReader.read(
                      bytes, "x", ReadOptions.parse(Map.of("accept", "money-and-length")), tight)
                  .instance()
                  .siteCount())
          .isBetween(3, 4);
    }
  }

  @Test
  void deepNestingIsRefused() {
    for (String deep :
        List.of(
            "{\"sites\": " + "[".repeat(50_000),
            "graph [" + " a [".repeat(50_000),
            "<graphml>" + "<a>".repeat(50_000))) {
      assertPast("jsonDepth", false, deep.getBytes(UTF_8), InputLimits.DEFAULTS);
    }
  }

  @ParameterizedTest
  @CsvSource({"2000000000, sites", "200000, links"})
  void aClaimedSizeAllocatesNothing(int claimed, String limit) {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (String text :
        List.of(
            Samples.MATRIX.replace(": 4", ": " + claimed),
            Samples.GLNS.replace("N: 4", "N: " + claimed))) {
      assertPast(limit, false, text.getBytes(UTF_8), InputLimits.DEFAULTS);
      long before = thread.getCurrentThreadAllocatedBytes();
      assertPast(limit, false, text.getBytes(UTF_8), InputLimits.DEFAULTS);
      assertThat(thread.getCurrentThreadAllocatedBytes() - before).isLessThan(200_000);
    }
  }

  @Test
  void mangledInputEndsInAnInstanceOrAClearError() {
    Random random = new Random(7);
    Instance instance = Samples.read(Samples.JSON).instance();
    List<String> samples = new ArrayList<>(Samples.ALL);
    samples.add(
        "{\"instance\": "
            + Samples.JSON
            + ", \"options\": {\"seed\": 1, \"requiredSites\": [\"a\"]}, \"start\": {\"links\": []}}");
    int rounds = Integer.getInteger("twinpath.mangled", Draws.of(150));
    int refused = 0;
    for (String sample : samples) {
      for (int round = 0; round < rounds; round++) {
        byte[] bytes = mangle(sample, random);
        refused += refuses(bytes, () -> assertSound(Samples.read(bytes).instance())) ? 1 : 0;
        refuses(bytes, () -> NetworkReader.read(bytes, instance, InputLimits.DEFAULTS));
        refuses(bytes, () -> Envelope.open(bytes, null, InputLimits.DEFAULTS));
      }
    }
    assertThat(refused).isStrictlyBetween(rounds, rounds * samples.size());
  }

  private static void assertSound(Instance instance) {
    assertThat(Samples.costs(instance))
        .allMatch(cost -> cost == LinkCosts.NO_LINK || (cost >= 0 && cost <= 1e12));
    assertThat(Drawing.json(instance)).doesNotContain(":NaN");
  }

  private static boolean refuses(byte[] input, Runnable reader) {
    try {
      reader.run();
      return false;
    } catch (InvalidInputException refusal) {
      assertThat(refusal.getMessage().lines())
          .isNotEmpty()
          .allSatisfy(
              line ->
                  assertThat(line)
                      .doesNotContain("Exception", "Feature.", "REDACTED")
                      .hasSizeBetween(15, 600));
      return true;
    } catch (RuntimeException crash) {
      throw new AssertionError(new String(input, UTF_8), crash);
    }
  }

  private static byte[] mangle(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + random.nextInt(12));
      String splinter = SPLINTERS.get(random.nextInt(SPLINTERS.size()));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(at);
        case 1 -> text.delete(at, end);
        case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        case 3 -> text.insert(at, splinter);
        default -> replaceWord(text, at, splinter);
      }
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    if (bytes.length > 0 && random.nextInt(8) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return bytes;
  }

  /** Replaces a whole value, so that the syntax often survives and deeper checks are reached. */
  private static void replaceWord(StringBuilder text, int from, String replacement) {
    Matcher word = Pattern.compile("(?<![\\w.\"-])(\"\\w*\"|[\\w.-]+)").matcher(text);
    if (word.find(from)) {
      text.replace(word.start(), word.end(), replacement);
    }
  }
}
