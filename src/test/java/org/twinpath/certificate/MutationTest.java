package org.twinpath.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.model.Problem;
import org.twinpath.model.Survivability;
import org.twinpath.testing.Certified;
import org.twinpath.testing.Draws;
import org.twinpath.testing.RandomProblems;

/** Changes real certificates. Whatever the checker still accepts must be true. */
class MutationTest {
  private static final int MUTANTS = 120;

  /** Each changes one line that begins with one of its words. */
  enum Mutation {
    SIGN("fix close", (words, random) -> changeNumber(words, random, number -> -number)),
    DUAL(
        "fix close",
        (words, random) ->
            changeNumber(words, random, number -> (long) (number * 3 * random.nextDouble()))),
    HUGE_DUAL(
        "fix close",
        (words, random) ->
            changeNumber(words, random, number -> random.nextLong() >> random.nextInt(3, 8))),
    MEMBER(
        "cut branch network require forbid",
        (words, random) -> changeNumber(words, random, number -> random.nextInt(7))),
    SMALLER_SET("cut branch", (words, random) -> words.remove(random.nextInt(words.size()))),
    LARGER_SET(
        "cut branch",
        (words, random) -> words.add(words.lastIndexOf("(") + 1, "" + random.nextInt(7))),
    LOST_LINE("branch fix close cut require forbid network", (words, random) -> words.clear()),
    OTHER_CHILDREN(
        "fix close",
        (words, random) ->
            words.add(
                0,
                "branch sites %d ( ) ( %d )\n%s\n"
                    .formatted(random.nextInt(3), random.nextInt(7), String.join(" ", words)))),
    FURTHER_PAIR(
        "fix close",
        (words, random) ->
            words.add(
                0,
                "branch pair %d %d\n%s\n"
                    .formatted(random.nextInt(3), random.nextInt(5), String.join(" ", words)))),
    FURTHER_FIXING(
        "close",
        (words, random) -> words.add(0, String.join(" ", words).replace("close", "fix") + "\n")),
    COST(
        "links site",
        (words, random) ->
            changeNumber(words, random, number -> (long) (number * random.nextDouble()))),
    KIND(
        "problem",
        (words, random) -> words.set(1, List.of("site", "link", "ring").get(random.nextInt(3)))),
    CLAIM(
        "claim",
        (words, random) -> {
          long bound = words.size() > 2 ? Long.parseLong(words.get(2)) : 0;
          words.clear();
          words.addAll(
              random.nextInt(5) == 0
                  ? List.of("claim", "infeasible")
                  : List.of("claim", "bound", "" + (bound + random.nextInt(3))));
        });

    private final List<String> starts;
    private final BiConsumer<List<String>, Random> change;

    Mutation(String starts, BiConsumer<List<String>, Random> change) {
      this.starts = List.of(starts.split(" "));
      this.change = change;
    }

    String applyTo(String text, Random random) {
      String[] lines = text.split("\n");
      int[] fitting =
          IntStream.range(0, lines.length)
              .filter(line -> starts.contains(lines[line].strip().split(" ")[0]))
              .toArray();
      if (fitting.length > 0) {
        int line = fitting[random.nextInt(fitting.length)];
        List<String> words = new ArrayList<>(List.of(lines[line].strip().split(" ")));
        change.accept(words, random);
        lines[line] = String.join(" ", words);
      }
      return String.join("\n", lines);
    }

    private static void changeNumber(List<String> words, Random random, LongUnaryOperator change) {
      int at = random.nextInt(words.size());
      if (words.get(at).matches("-?\\d{1,18}")) {
        words.set(at, "" + change.applyAsLong(Long.parseLong(words.get(at))));
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "seed=0",
        "heuristics=none",
        "heuristics=none separators=fan,cutset",
        "separators=site-cutset,site-node-cutset,exact-node-partition"
      })
  void whateverIsStillAcceptedIsTrue(String options) {
    Random random = new Random(options.hashCode());
    Map<String, Boolean> truths = new HashMap<>();
    Set<Mutation> survivors = EnumSet.noneOf(Mutation.class);
    int falseAndRefused = 0;
    for (Problem problem : RandomProblems.mixed(Draws.of(80)).toList()) {
      boolean fits = problem.survivability() == Survivability.SITE || !options.contains("node");
      String original = Certified.solve(problem, fits ? options : "separators=none").text();
      for (int mutant = 0; mutant < MUTANTS; mutant++) {
        // Half of them begin with a change that may make the claim false.
        String text =
            mutant % 2 == 0
                ? original
                : List.of(Mutation.CLAIM, Mutation.COST, Mutation.KIND)
                    .get(mutant % 3)
                    .applyTo(original, random);
        Mutation last = null;
        for (int left = random.nextInt(1, 4); left > 0; left--) {
          last = Mutation.values()[random.nextInt(Mutation.values().length)];
          text = last.applyTo(text, random);
        }
        Checker checker;
        try {
          checker = new Checker(new ByteArrayInputStream(text.getBytes(UTF_8)), name -> {});
        } catch (Checker.Refusal beforeTheProof) {
          continue;
        }
        String statement = text.substring(0, text.indexOf('\n', text.indexOf("\nclaim") + 1));
        boolean isTrue =
            truths.computeIfAbsent(statement, stated -> new StatedClaim(stated).isTrue());
        if (accepts(checker)) {
          assertThat(isTrue).as(text).isTrue();
          survivors.add(last);
        } else if (!isTrue) {
          falseAndRefused++;
        }
      }
    }
    assertThat(survivors).containsExactly(Mutation.values());
    assertThat(falseAndRefused).isGreaterThan(Draws.of(500));
  }

  private static boolean accepts(Checker checker) {
    try {
      return checker.prove().startsWith("Proved");
    } catch (Checker.Refusal refused) {
      return false;
    }
  }
}
