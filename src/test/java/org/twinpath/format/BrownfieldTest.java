package org.twinpath.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinpath.model.Instance;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.WeakPoints;
import org.twinpath.model.schedule.Phases;
import org.twinpath.solver.Importance;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.solver.Solver;

/** Links that exist, candidates beside them, and a budget, from the files to the design. */
class BrownfieldTest {
  /** Two arms from the source, 3 km and 4 km between their sites, and a spur that nobody needs. */
  private static final String SITES =
      "id,x,y,need,%s\nS,0,0,source,\nA,4,0,protected,%s\nB,4,3,protected,\nC,-8,0,protected,5\nD,-8,6,protected,\nSpur,0,-20,optional,\n";

  private static final String LINKS =
      "from,to,existing\nS,A,yes\nA,B,yes\nS,C,yes\nC,D,yes\nS,Spur,yes\n";

  private static ParsedInstance read(String field, String cell, String links, String... options) {
    List<String> all = new ArrayList<>(List.of("lengthUnit", "km"));
    all.addAll(List.of(options));
    return PlannerFiles.read(SITES.formatted(field, cell), links, null, all.toArray(String[]::new));
  }

  private static SolveResult solve(ParsedInstance parsed) {
    return new Solver().solve(parsed.instance(), SolveOptions.defaults());
  }

  @Test
  void everyExistingLinkStaysAndNewOnesJoinTheNearest() {
    ParsedInstance parsed = read("importance", "", LINKS, "newLinks", "2");
    Network network = solve(parsed).network();
    assertThat(network.cost()).isEqualTo(15);
    assertThat(network.links())
        .hasSize(7)
        .contains(PlannerFiles.link(parsed.instance(), "S", "Spur"));
    assertThat(PlannerFiles.cost(parsed, "B", "D")).isInfinite();
    assertThat(Phases.of(new Problem(parsed.instance()), network).phases())
        .extracting(phase -> List.of(phase.cost(), phase.protectedImportance()))
        .containsExactly(List.of(10.0, 6.0), List.of(15.0, 8.0));
  }

  @Test
  void withoutCandidatesTheResultIsAnAuditUnlessStrictProtectionIsAsked() {
    ParsedInstance parsed = read("importance", "", LINKS);
    assertThat(parsed.notes()).extracting(Note::code).containsExactly("audit");
    SolveResult result = solve(parsed);
    assertThat(result.network().links()).hasSize(5);
    assertThat(
            WeakPoints.of(SolveOptions.defaults().problemOf(parsed.instance()), result.network())
                .links())
        .hasSize(4);
    assertThat(
            new Solver()
                .solve(parsed.instance(), SolveOptions.parse(Map.of("protection", "strict")))
                .status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void linksWithoutAMarkArePricedWithANoteOrAllMarkedByAnOption() {
    String unmarked = LINKS.replace(",existing", "").replace(",yes", "");
    assertThat(read("importance", "", unmarked, "newLinks", "2").notes())
        .extracting(Note::code)
        .containsExactly("nothing-exists");
    assertThat(
            solve(read("importance", "", unmarked, "newLinks", "2", "existingValues", "*")).cost())
        .isEqualTo(15);
  }

  @ParameterizedTest
  @CsvSource({"allPairs,true", "newLinks,3"})
  void straightLinksGoBesideParallelOnes(String option, String value) {
    String links =
        "from,to,existing,risks\nS,A,yes,road\nS,A,yes,rail\nA,B,yes,\nS,C,yes,\nC,D,yes,\n";
    assertThat(solve(read("importance", "", links, option, value)).status())
        .isEqualTo(Status.OPTIMAL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "|4.9|0|0",
        "|9|5|2",
        "|10|10|6",
        "7|10|5|8",
        "\"4,5\"|10|10|6",
        "5|10|5|6",
        "|99|15|8"
      })
  void aBudgetProtectsTheMostAndThenCostsTheLeast(
      String cell, String budget, double cost, double importance) {
    SolveResult result =
        solve(
            read("Importance", cell == null ? "" : cell, LINKS, "newLinks", "2", "budget", budget));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost()).isEqualTo(cost);
    assertThat(result.importance()).isEqualTo(new Importance(importance, 0, importance));
  }

  @Test
  void importanceMayHaveAnotherNameAndSurvivesAnExport() {
    Instance instance =
        read(
                "customers",
                "70",
                LINKS,
                "newLinks",
                "2",
                "budget",
                "10",
                "importanceField",
                "customers")
            .instance();
    Instance again = PlannerFiles.read(InstanceWriter.JSON.write(instance), null, null).instance();
    assertThat(new Solver().solve(again, SolveOptions.defaults()).importance().full())
        .isEqualTo(71);
    assertThatThrownBy(() -> read("customers", "70", LINKS, "importanceField", "custmers"))
        .hasMessageContaining("importanceField");
  }

  @Test
  void wordsForImportanceAreAskedAboutOnlyUnderABudget() {
    Instance instance = read("importance", "high", LINKS, "newLinks", "2").instance();
    assertThatThrownBy(() -> read("importance", "high", LINKS, "newLinks", "2", "budget", "9"))
        .isInstanceOf(OpenQuestionsException.class)
        .hasMessageContaining("high");
    assertThatThrownBy(() -> ReadOptions.parse(Map.of("budget", "9")).applyTo(instance))
        .isInstanceOf(OpenQuestionsException.class)
        .hasMessageContaining("high");
  }

  @ParameterizedTest
  @CsvSource({"priority", "importnce", "Importance score"})
  void aFieldThatMayHoldImportancesIsAskedAboutUnderABudget(String field) {
    assertThatThrownBy(() -> read(field, "3", LINKS, "newLinks", "2", "budget", "9"))
        .isInstanceOf(OpenQuestionsException.class)
        .hasMessageContaining(field);
  }

  @Test
  void aBudgetThatIsTooSmallIsToldTheLeast() {
    SolveResult result =
        solve(
            read("importance", "", LINKS.replace("C,D,yes\n", ""), "newLinks", "2", "budget", "5"));
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.obstacle().message()).endsWith("The least that does is 6.");
  }

  @Test
  void aBudgetNeedsSourcesAndCanBeLifted() {
    Instance instance = read("importance", "", LINKS, "newLinks", "2", "budget", "0").instance();
    assertThat(
            new Solver()
                .solve(
                    ReadOptions.parse(Map.of("budget", "none")).applyTo(instance),
                    SolveOptions.defaults())
                .cost())
        .isEqualTo(15);
    assertThatThrownBy(
            () ->
                solve(
                    read(
                        "importance",
                        "",
                        LINKS,
                        "newLinks",
                        "2",
                        "budget",
                        "9",
                        "protectedSites",
                        "S")))
        .hasMessageContaining("no site is a source");
  }

  @Test
  void anExistingLineSharesTheDigsOfTheStreetThatItRunsAlong() {
    String sites = "id,x,y,need\nS,0,-5,source\nA,600,-5,protected\n";
    String line = "from,to,existing,wkt\nS,A,yes,\"LINESTRING (0 -5, 10 -3, 590 -3, 600 -5)\"\n";
    String streets =
        "wkt\n\"LINESTRING (0 0, 600 0)\"\n\"LINESTRING (0 0, 0 300, 600 300, 600 0)\"\n";
    assertThat(
            solve(
                    PlannerFiles.read(
                        sites, line, streets, "crs", "plane", "lengthUnit", "m", "separation", "0"))
                .cost())
        .isBetween(0.6, 0.62);
    assertThat(
            solve(PlannerFiles.read(sites, line, streets, "crs", "plane", "lengthUnit", "m"))
                .cost())
        .isBetween(1.2, 1.22);
  }
}
