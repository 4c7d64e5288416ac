package org.twinpath.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.certificate.CertificateCheck;
import org.twinpath.format.InstanceReader;
import org.twinpath.generate.RandomInstances;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.testing.Certified;
import org.twinpath.testing.Draws;
import org.twinpath.testing.ExhaustiveSearch;
import org.twinpath.testing.RandomProblems;
import org.twinpath.testing.Sketch;

/** Every way that a solve can go ends in a certificate that the checker accepts. */
class CertifiedSolvesTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      value = {
        "seed=0 | 600",
        "heuristics=none | 600",
        "separators=none | 100",
        "separators=none heuristics=none | 100",
        "separators=cutset heuristics=none | 150",
        "threads=2 heuristics=none separators=fan | 100",
        "without=simplex | 150",
        "without=pricing,elimination,smoothing,guidance,splitting | 100",
      })
  void smallProblemsAgreeWithExhaustiveSearch(String options, int count) {
    List<String> claims =
        RandomProblems.mixed(Draws.of(count))
            .map(problem -> exact(problem, options).summary().claim())
            .toList();

    assertThat(claims).contains("optimal", "infeasible", "bound");
  }

  @ParameterizedTest
  @EnumSource
  void atAnyScaleOfCost(CostScalesTest.Mixture mixture) {
    List<Problem> problems = RandomProblems.mixed(Draws.of(60)).toList();
    List<String> methods =
        List.of("seed=0", "heuristics=none", "heuristics=none separators=none", "without=simplex");
    for (int seed = 0; seed < problems.size(); seed++) {
      exact(mixture.applyTo(problems.get(seed), seed), methods.get(seed % methods.size()));
    }
    for (int seed = 0; seed < 3; seed++) {
      Problem problem = mixture.applyTo(medium(50, 12, seed), seed);
      assertThat(Certified.solve(problem, "timeLimit=120").accepted().result().status())
          .isEqualTo(Status.OPTIMAL);
    }
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"seed=0", "threads=2 heuristics=none", "without=simplex"})
  @Tag("slow")
  void mediumProblemsCostWhatTheyDoWithoutIt(String options) {
    Set<String> words = new HashSet<>();
    for (int seed = 0; seed < 6; seed++) {
      Problem problem = medium(seed < 3 ? 180 : 80, seed < 3 ? 36 : 80, seed);
      Certified certified = Certified.solve(problem, options).accepted();
      Stream.of(certified.text().split("\\s"))
          .filter(word -> word.matches("[a-z]+"))
          .forEach(words::add);

      assertThat(certified.result().status()).isEqualTo(Status.OPTIMAL);
      assertThat(certified.result().cost()).isEqualTo(optimum(problem));
    }
    assertThat(words).contains("fan", "cutset", "blossom", "fix", "branch");
  }

  @Test
  void aRequiredLinkThatLeadsNowhereIsRefuted() {
    long seed = 5105301;
    Problem problem =
        RandomProblems.of(RandomProblems.kind(seed), seed, RandomProblems.someVariants(seed));

    assertThat(
            exact(
                    CostScalesTest.Mixture.UNITS_ON_A_TRILLION.applyTo(problem, seed),
                    "heuristics=none separators=none")
                .summary()
                .claim())
        .isEqualTo("infeasible");
  }

  @Test
  void hubsAreProvedByPartitions() {
    String texts =
        IntStream.range(0, 30)
            .mapToObj(
                seed ->
                    exact(
                            RandomProblems.of(RandomProblems.Kind.HUBS, seed),
                            "heuristics=none separators="
                                + (seed % 2 == 0
                                    ? "fan,site-cutset,site-node-cutset,exact-node-partition"
                                    : "cutset,node-cutset,node-partition"))
                        .text())
            .collect(Collectors.joining());

    assertThat(texts).contains(" node-cutset ", " partition ");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "nodeLimit=1",
        "nodeLimit=3 separators=fan,site-cutset",
        "gap=0.03",
        "mode=heuristic timeLimit=0.3",
        "timeLimit=0.001"
      })
  void aSolveThatStopsEarlyProvesItsBound(String options) {
    for (int seed = 0; seed < Draws.of(4); seed++) {
      Problem problem = medium(120, 30, seed);

      assertThat(Certified.solve(problem, options).accepted().summary().lowerBound())
          .isLessThanOrEqualTo(optimum(problem));
    }
  }

  @Test
  void soDoesOneThatIsCancelledAtAnyMoment() {
    Problem problem = medium(300, 60, 1);
    for (int looks = 1; looks < 40; looks = 1 + looks * 3 / 2) {
      AtomicLong left = new AtomicLong(looks);
      Certified certified =
          Certified.solve(problem, "threads=2 separators=fan", () -> left.decrementAndGet() < 0);

      assertThat(certified.accepted().result().stopReason())
          .isEqualTo(SolveResult.StopReason.CANCELLED);
    }
  }

  @Test
  void aProofWithNoMoreRoomProvesTheBoundThatItHad() throws IOException {
    Problem problem = medium(100, 25, 2);
    SolveOptions options =
        ExactnessTest.optionsFor(
            problem, ExactnessTest.parse("certificate=true separators=fan,site-cutset"));
    Set<Double> bounds = new TreeSet<>();
    for (long room = 100; room < 20_000_000; room *= 2) {
      List<Certificate> heard = new ArrayList<>();
      SolveResult result =
          new Solver()
              .solve(
                  new SolveRequest(
                      problem.instance(),
                      options,
                      null,
                      Certified.collectingIn(heard),
                      () -> false),
                  null,
                  room);
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      heard.get(0).writeTo(text);
      CertificateCheck check =
          CertificateCheck.of(problem, new ByteArrayInputStream(text.toByteArray()));

      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(check.holds()).as(check.message()).isTrue();
      assertThat(check.claim().equals("optimal") || heard.get(0).isCutShort()).isTrue();
      assertThat(text.size() - text.toString(UTF_8).indexOf("\nclaim"))
          .isLessThan((int) room + 100);
      bounds.add(check.lowerBound().doubleValue());
    }
    assertThat(bounds).hasSizeGreaterThan(2).last().isEqualTo(optimum(problem));
  }

  @Test
  void costsOnTheGlobeAreProvedWithinTheTolerance() throws IOException {
    Problem problem = new Problem(InstanceReader.read(Path.of("instances/europe.json")).instance());

    Certified certified = Certified.solve(problem, "seed=0").accepted();

    assertThat(certified.summary().lowerBound())
        .isCloseTo(certified.result().cost(), withinPercentage(1e-7));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      value = {
        "protection=best-effort | protection=best-effort",
        "preset=thesis | thesis's algorithm",
        "formulation=flow | thesis's algorithm",
        "tree=scip | SCIP records no proof",
        "separators=fan,f-partition | \"f-partition\"",
      })
  void refusesMethodsThatTheCheckerCannotFollow(String options, String reason) {
    assertRefused(Sketch.instance("a-b b-c c-a"), options, reason);
  }

  @Test
  void refusesOtherNeedsAndTooManyLinks() {
    assertRefused(
        Sketch.withNeeds(Sketch.instance("a-b b-c c-a c-d"), "a b c", "d"),
        "seed=0",
        "\"d\" is connected");
    assertRefused(
        RandomInstances.uniform(3300, 3300, 0), "seed=0", "holds at most 1000000 and 5000000");
  }

  private static void assertRefused(Instance instance, String options, String reason) {
    assertThatThrownBy(
            () -> new Solver().solve(instance, ExactnessTest.parse("certificate=true " + options)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("No certificate can be given", reason);
  }

  private static Certified exact(Problem problem, String options) {
    Certified certified = Certified.solve(problem, options + " timeLimit=60").accepted();
    Optional<Network> optimum = ExhaustiveSearch.optimum(problem);
    String name = problem.instance().name();
    assertThat(certified.result().status())
        .as(name)
        .isEqualTo(optimum.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
    optimum.ifPresent(
        best ->
            assertThat(certified.summary().lowerBound())
                .as(name)
                .isBetween(best.cost() * (1 - 1e-9), best.cost()));
    return certified;
  }

  /** Each kind of problem in turn. */
  private static Problem medium(int sites, int clusters, int seed) {
    return new Problem(
        RandomInstances.uniform(sites, clusters, seed),
        seed % 3 == 1 ? Survivability.LINK : Survivability.SITE,
        seed % 3 == 2 ? Topology.RING : Topology.ANY);
  }

  private static double optimum(Problem problem) {
    return new Solver()
        .solve(problem.instance(), ExactnessTest.optionsFor(problem, SolveOptions.defaults()))
        .cost();
  }
}
