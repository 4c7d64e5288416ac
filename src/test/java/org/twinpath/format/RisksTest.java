package org.twinpath.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.model.Instance;
import org.twinpath.model.Term;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.Solver;

/** How risks, terms and links between the same sites are read. */
class RisksTest {
  private static final String SITES = "id,x,y\nA,0,0\nB,10,0\nC,5,8\nIsland,30,0\n";
  private static final String TRIANGLE = "A,B,10,\nB,C,10,\nC,A,10,\n";

  private static ParsedInstance read(String field, String links, String... options) {
    return PlannerFiles.read(
        SITES, "from,to,cost," + field + "\n" + TRIANGLE + links, null, options);
  }

  private static SolveResult solve(ParsedInstance parsed) {
    return new Solver()
        .solve(parsed.instance(), SolveOptions.parse(Map.of("survivability", "link")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "duct; old bridge",
        "old  bridge;duct;",
        "[\"duct\", \"old bridge\"]",
        "['duct', 'old bridge']",
        "{duct,\"old bridge\"}",
        "(2:duct,old bridge)"
      })
  void aListOfRisksIsReadAsEachToolWritesIt(String cell) {
    Instance instance =
        read("srlg", "B,Island,20,\"" + cell.replace("\"", "\"\"") + "\"").instance();
    assertThat(instance.detailsOf(PlannerFiles.link(instance, "B", "Island")).risks())
        .containsExactly("duct", "old bridge");
  }

  @Test
  void aLongListInJsonLosesNoRisk() {
    String names =
        IntStream.range(0, 60).mapToObj(at -> "\"r" + at + "\"").collect(Collectors.joining(","));
    String json =
        "{\"sites\":[{\"id\":\"a\",\"risks\":["
            + names
            + "]},\"b\",\"c\"],\"links\":[[\"a\",\"b\",1],[\"b\",\"c\",1],[\"a\",\"c\",1]]}";
    assertThat(PlannerFiles.read(json, null, null).instance().site(0).risks()).hasSize(60);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "risk|high|risks",
        "risk|3|risks",
        "risks|0.25|risks",
        "risks|\"duct, bridge\"|risks",
        "risk group|duct|unread-field"
      })
  void whatMayBeNoNameOfOneRiskRaisesAQuestion(String field, String cell, String code) {
    assertThatThrownBy(() -> read(field, "B,Island,20," + cell))
        .isInstanceOfSatisfying(
            OpenQuestionsException.class,
            open -> assertThat(open.questions()).extracting(Question::code).containsExactly(code));
  }

  @Test
  void twoLinksThatDifferInTheirRisksAreTwoRoutes() {
    assertThat(solve(read("risks", "B,Island,20,north road\nIsland,B,25,south railway")).cost())
        .isEqualTo(75);
    assertThat(solve(read("risks", "B,Island,20,\nIsland,B,25,south railway")).cost())
        .isEqualTo(75);
    assertThat(solve(read("risks", "B,Island,20,north road\nIsland,B,25,north road")).cost())
        .isNull();
    assertThat(
            solve(read("risks", "B,Island,20,Ferry;north\nIsland,B,25,ferry;south"))
                .obstacle()
                .message())
        .containsIgnoringCase("the risk \"ferry\"");
  }

  @Test
  void twoLinksThatDifferInTheirLinesAreTwoRoutesButOneListedBothWaysIsNot() {
    String north = "B,Island,20,\"LINESTRING (10 0, 20 5, 30 0)\"\n";
    assertThat(solve(read("wkt", north + "Island,B,25,\"LINESTRING (30 0, 20 -5, 10 0)\"")).cost())
        .isEqualTo(75);
    assertThat(solve(read("wkt", north + "Island,B,20,\"LINESTRING (30 0, 20 5, 10 0)\"")).cost())
        .isNull();
    assertThat(solve(read("wkt", north + "Island,B,20,")).cost()).isNull();
  }

  @Test
  void aBanOnTwoSitesHoldsForAllLinksBetweenThem() {
    ParsedInstance parsed =
        read(
            "risks",
            "B,Island,20,north road\nIsland,B,25,south railway\nC,Island,40,\nA,Island,50,",
            "forbiddenLinks",
            "B:Island");
    assertThat(solve(parsed).cost()).isEqualTo(110);
  }

  @Test
  void aSiteStatesItsOwnTerms() {
    Instance instance =
        PlannerFiles.read(
                "id,lat,lon,need,homing,Separation (ft),entries\na,50,10,Source,,,\nb,50,10.1,protected,Single,100,1.0\nc,50.1,10,protected,,,",
                null,
                null,
                "separation",
                "20")
            .instance();
    assertThat(instance.site(1).terms().stated())
        .containsEntry(Term.HOMING, 1.0)
        .containsEntry(Term.ENTRIES, 1.0);
    assertThat(instance.term(Term.SEPARATION, 1)).isBetween(30.47, 30.49);
    assertThat(instance.term(Term.SEPARATION, 2)).isEqualTo(20);
  }

  @ParameterizedTest
  @CsvSource({"separation,20,unit", "homing,dual,unused-option"})
  void anOptionThatCannotMeanWhatItSaysRaisesAQuestion(String option, String value, String code) {
    assertThatThrownBy(() -> read("owner", "B,Island,20,", option, value))
        .isInstanceOfSatisfying(
            OpenQuestionsException.class,
            open -> assertThat(open.questions()).extracting(Question::code).containsExactly(code));
  }
}
