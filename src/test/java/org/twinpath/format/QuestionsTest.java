package org.twinpath.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.twinpath.format.PlannerFiles.workbook;
import static org.twinpath.format.PlannerFiles.zip;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.twinpath.format.internal.input.Choices;
import org.twinpath.format.internal.input.NoteCode;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.Solver;

/** Files with several meanings: what they are asked, and what each answer makes of them. */
class QuestionsTest {
  /** A rectangle of 4 by 3, whose ring costs 14. */
  private static final String PLANE = "id,x,y\na,0,0\nb,4,0\nc,4,3\nd,0,3\n";

  private static final String TOWN =
      "id,lat,lon\na,48.10,11.50\nb,48.11,11.52\nc,48.09,11.53\nd,48.12,11.49\n";
  private static final String RING = "from,to,length (km)\na,b,4\nb,c,3\nc,d,4\nd,a,3\n";

  private static final String UTM = "crs=EPSG:25832 costPerKm=1";

  /** The table with one more column. */
  private static String with(String table, String... column) {
    List<String> rows = table.lines().toList();
    return IntStream.range(0, rows.size())
        .mapToObj(row -> rows.get(row) + "," + column[row] + "\n")
        .collect(Collectors.joining());
  }

  private static String drawn(String field, String first, String others) {
    return """
        id,x,y
        a,500000,5000000
        b,504000,5000000
        c,504000,5003000
        from,to,wkt,%s
        a,b,"LINESTRING (500000 5000000, 502000 5000000, 504000 5000000)",%s
        b,c,"LINESTRING (504000 5000000, 504000 5001000, 504000 5003000)",%s
        c,a,"LINESTRING (504000 5003000, 502000 5001500, 500000 5000000)",%s
        """
        .formatted(field, first, others.split(" ")[0], others.split(" ")[1]);
  }

  static Stream<Arguments> unreadFields() {
    return Stream.of(
        arguments(
            with(PLANE, "Service", "protected", "protected", "protected", "optional"),
            "",
            "unread-field",
            "Service",
            12),
        arguments(with(PLANE, "nede", "2", "2", "2", "0"), "", "unread-field", "nede", 12),
        arguments(with(PLANE, "Set", "p", "q", "r", "p"), "", "clusters", "Set", 14),
        arguments(with(PLANE, "cluster_no", "1", "2", "3", "1"), "", "clusters", "cluster_no", 14),
        arguments(
            with(PLANE, "Fit-out (CHF)", "5", "0", "0", "1"),
            "costPerKm=1 lengthUnit=km",
            "unread-field",
            "Fit-out",
            20),
        arguments(
            with(PLANE, "Lease", "£5", "", "", "£1"),
            "costPerKm=1 lengthUnit=km",
            "unread-field",
            "Lease",
            20),
        arguments(with(PLANE, "forbiden", "", "", "tak", ""), "", "unread-field", "forbiden", 14),
        arguments(with(PLANE, "requierd", "yes", "", "", ""), "", "unread-field", "requierd", 14),
        arguments(
            with(PLANE, "Status", "open", "open", "closed", "open"),
            "",
            "unread-field",
            "Status",
            14),
        arguments(with(TOWN, "Side", "E", "W", "E", "E"), "", "unread-field", "Side", null),
        arguments(
            with(TOWN, "lon_minutes", "3", "20", "0", "9"),
            "",
            "unread-field",
            "lon_minutes",
            null),
        arguments(
            with(with(RING, "cost", "1", "2", "3", "4"), "Moneda", "USD", "MXN", "USD", "USD"),
            "",
            "unread-field",
            "Moneda",
            10),
        arguments(with(PLANE, "active", "1", "1", "0", "1"), "", "unread-field", "active", 14),
        arguments(
            with(PLANE, "EPSG", "3857", "3857", "3857", "3857"), "", "unread-field", "EPSG", null),
        arguments(with(RING, "Baukosten", "1", "2", "3", "4"), "", "unread-field", "Baukosten", 10),
        arguments(
            with(RING, "cost_per_k", "1", "2", "3", "4"),
            "costPerKm=1",
            "unread-field",
            "cost_per_k",
            null),
        arguments(with(RING, "Excluded", "", "x", "", ""), "", "unread-field", "Excluded", 14),
        arguments(
            PLANE + "from,to,geom\na,b,_p~iF~ps|U\nb,c,\nc,d,\nd,a,\n",
            "",
            "unread-field",
            "geom",
            14),
        arguments(json("\"topology\": \"ring\""), "", "unread-field", "topology", 12),
        arguments(json("\"hubs\": [\"a\", \"b\"]"), "", "unread-field", "hubs", 12));
  }

  static Stream<Arguments> unitsAndMoney() {
    return Stream.of(
        arguments(
            with(PLANE, "opening cost", "5", "0", "0", "0"),
            "",
            "money-and-length",
            "costPerKm",
            null),
        arguments(
            with(PLANE, "opening cost", "$5", "0", "0", "0"),
            "costPerKm=1 lengthUnit=km currency=EUR",
            "currency",
            "$",
            19),
        arguments(
            with(PLANE, "cost (£k)", "5", "0", "0", "0"),
            "costPerKm=1 lengthUnit=km",
            "currency",
            "£k",
            5014),
        arguments(
            with(PLANE, "cost (M€)", "1", "0", "0", "0"),
            "costPerKm=1 lengthUnit=km",
            "currency",
            "M€",
            1_000_014),
        arguments(
            with(PLANE, "cost (EUR/year)", "5", "0", "0", "0"),
            "costPerKm=1 lengthUnit=km",
            "unit",
            "year",
            19),
        arguments(
            "Costs in thousands\n" + RING.replace("length (km)", "cost"),
            "",
            "unit",
            "thousands",
            14),
        arguments(RING.replace("km", "100 m"), "costPerKm=1000", "unit", "100 m", 14),
        arguments(PLANE, "costPerKm=45.000 lengthUnit=km", "decimal", "45000", 630),
        arguments(PLANE, "costPerKm=45,000 lengthUnit=km", "decimal", "45000", 630_000),
        arguments(PLANE, "costPerKm=1 lengthUnit=km siteCosts=a:1.500", "decimal", "1500", 15.5),
        arguments(PLANE, "costPerKm=1000", "unit", "lengthUnit", 14),
        arguments(
            "from,to,length\na,b,4\nb,c,3\nc,a,5\n", "costPerKm=1000", "unit", "\"length\"", 12),
        arguments(
            "from,to,cost\na,b,4\nb,c,3\nc,a,5\n",
            "costPerKm=2 lengthUnit=km",
            "unused-option",
            "costPerKm",
            24),
        arguments(with(RING, "price (EUR/100 m)", "2", "2", "2", "2"), "", "unit", "100 m", 8),
        arguments(drawn("length", "0.051", "0.027 0.058"), UTM, "unit", "degrees", 12));
  }

  static Stream<Arguments> links() {
    return Stream.of(
        arguments(TOWN + RING.replace("km", "m"), "", "length", "between its ends", null),
        arguments(
            with(RING, "existing", "igen", "nem", "nem", "nem"),
            "costPerKm=1",
            "existing",
            "igen",
            10),
        arguments(
            with(RING, "Status", "in use", "new", "new", "new"),
            "costPerKm=1",
            "existing",
            "Status",
            10),
        arguments(
            with(RING, "Phase", "existing", "2027", "2028", "2028"),
            "costPerKm=1",
            "existing",
            "Phase",
            10),
        arguments(
            with(with(RING, "cost", "9", "3", "4", "3"), "existing", "yes", "", "", ""),
            "",
            "existing",
            "rent",
            10),
        arguments(RING + "a,c,99999\n", "", "no-link", "99999", 14),
        arguments(RING + "a,c,1e9\n", "", "no-link", "1000000000", 14),
        arguments(RING + "a,c,NA\n", "", "no-link", "length", 14),
        arguments(
            PLANE + RING.replace(",4", ",40") + "a,c,\nb,d,\n",
            "costPerKm=1 lengthUnit=km",
            "no-link",
            "blank",
            86),
        arguments(
            "from,to,cost,forbidden\na,b,4,yes\nb,a,4,\nb,c,3,\nc,a,5,\n",
            "",
            "parallel-links",
            "forbidden only once",
            12),
        arguments(drawn("length", "0", "3000 5000"), UTM, "length", "is 0", 12),
        arguments(drawn("length", "7000", "3000 5000"), UTM, "length", "7000", 12),
        arguments(
            drawn("cost", "0", "30 50"), "crs=EPSG:25832", "zero-cost", "\"cost\" is 0", 12_000),
        arguments(
            PLANE + "Near,Far,Cost\na,b,1\nb,c,1\nc,d,1\nd,a,1\n",
            "",
            "unread-links",
            "fromField",
            4));
  }

  static Stream<Arguments> sites() {
    return Stream.of(
        arguments(
            with(PLANE, "need", "protected", "protected", "protectd", "optional"),
            "",
            "needs",
            "protectd",
            14),
        arguments(
            with(PLANE, "need", "protected", "protected", "protected", ""),
            "",
            "needs",
            "\"d\"",
            14),
        arguments(with(PLANE, "need", "2", "1", "1", "1"), "", "one-protected", "\"a\"", null),
        arguments(TOWN + "e,4.81,11.51\n", "", "position", "another part of the world", null),
        arguments(TOWN + "e,11.51,48.1\n", "", "position", "swapped", null),
        arguments(TOWN + "e,48.1,-11.51\n", "", "position", "sign", null),
        arguments(TOWN.replace("lat,lon", "y,x"), "", "crs", "degrees", null),
        arguments(
            "id,wkt\na,POINT (0 10)\nb,POINT (40 10)\nc,POINT (40 40)\n",
            "",
            "crs",
            "no coordinate system",
            null),
        arguments(PLANE.replace("c,", "Second phase\nc,"), "", "skipped-row", "Second phase", 14),
        arguments(
            with(PLANE, "note", "", "", "", "") + ",,,4 sites\n", "", "skipped-row", "totals", 14),
        arguments(
            workbook("Sites", PLANE, "Phase 2", "id,x,y\ne,2,0\nf,3,0\ng,4,1"),
            "",
            "sheet",
            "Phase 2",
            14),
        arguments(
            workbook("bus", "name,kV\na,20\nb,20\nc,20\nd,20", "line", RING),
            "",
            "sheet",
            "bus",
            14),
        arguments(
            zip(
                "nodes.csv",
                "id,nodes/0/id\nn,a\nn,b\nn,c\nm,a\n",
                "spans.csv",
                "id,spans/0/id,spans/0/start,spans/0/end,spans/0/fibreLength\nn,1,a,b,1\nn,2,b,c,1\nn,3,c,a,1\nm,1,a,a,9\n"),
            "",
            "sheet",
            "\"m\"",
            3));
  }

  private static String json(String member) {
    return "{\"sites\": [\"a\", \"b\", \"c\"], \"links\": [[\"a\", \"b\", 4], [\"b\", \"c\", 3], [\"c\", \"a\", 5]], "
        + member
        + "}";
  }

  /**
   * Takes a file, its options, its question's code, a word of the message, and the optimum under
   * the first answer.
   */
  @ParameterizedTest
  @MethodSource({"unreadFields", "unitsAndMoney", "links", "sites"})
  void everyAnswerSettlesItsQuestion(
      Object file, String options, String code, String word, Number cost) {
    Map<String, String> given = options(options);
    List<Question> questions = questions(file, given);
    assertThat(questions).singleElement().extracting(Question::code).isEqualTo(code);
    Question question = questions.get(0);
    assertThat(question.message()).contains(word);
    assertThat(question.answers()).isNotEmpty().hasSameSizeAs(question.labels());
    for (Map<String, String> answer : question.answers()) {
      Map<String, String> answered = new HashMap<>(given);
      answered.putAll(answer);
      if (!answer.containsValue("")) {
        assertThat(questions(file, answered))
            .as("%s", answer)
            .noneMatch(again -> again.message().equals(question.message()));
      }
      if (cost != null && answer.equals(question.answers().get(0))) {
        assertThat(
                new Solver().solve(read(file, answered).instance(), SolveOptions.defaults()).cost())
            .isCloseTo(cost.doubleValue(), within(1e-6));
      }
    }
  }

  @Test
  void theQuestionsOfAllFilesComeAtOnce() {
    String sites = with(with(PLANE, "group", "p", "q", "r", "p"), "Capex", "1", "2", "3", "4");
    assertThatThrownBy(
            () ->
                PlannerFiles.read(
                    sites, with(RING, "forbiden", "x", "", "", ""), null, "costPerKm", "1,500"))
        .isInstanceOfSatisfying(
            OpenQuestionsException.class,
            refusal -> {
              assertThat(refusal.questions())
                  .map(Question::code)
                  .containsExactly("decimal", "clusters", "unread-field", "unread-field");
              assertThat(refusal.questions().get(3).message())
                  .startsWith("In the file of links. Line 2");
            });
  }

  @Test
  void anAnswerKeepsTheItemsOfItsList() {
    String sites =
        with(with(PLANE, "group", "p", "q", "r", "p"), "\"Capex, net\"", "1", "2", "3", "4");
    assertThat(questions(sites, options("unusedFields=group")).get(0).answers())
        .contains(Map.of("unusedFields", "[\"group\",\"Capex, net\"]"));
  }

  @Test
  void aFaultThatFollowsAQuestionIsToldWithIt() {
    assertThatThrownBy(
            () -> read(with(PLANE, "Capex", "1", "2", "3", "4") + "from,to\na,z\n", Map.of()))
        .hasMessageContainingAll("Capex", "no site has the id \"z\"");
  }

  @Test
  void theManualListsEveryCode() throws IOException {
    String manual = Files.readString(Path.of("docs/files.md"));
    int notes = manual.indexOf("## Notes");
    assertThat(QuestionCode.values())
        .allSatisfy(
            code ->
                assertThat(manual.substring(0, notes))
                    .contains("| `" + Choices.code(code) + "` |"));
    assertThat(NoteCode.values())
        .allSatisfy(
            code ->
                assertThat(manual.substring(notes)).contains("| `" + Choices.code(code) + "` |"));
  }

  private static Map<String, String> options(String text) {
    return Stream.of(text.split(" "))
        .filter(option -> !option.isEmpty())
        .collect(Collectors.toMap(option -> option.split("=")[0], option -> option.split("=")[1]));
  }

  private static ParsedInstance read(Object file, Map<String, String> options) {
    return InstanceReader.read(
        PlannerFiles.bytes(file), "sample", ReadOptions.parse(options), InputLimits.DEFAULTS);
  }

  private static List<Question> questions(Object file, Map<String, String> options) {
    try {
      read(file, options);
      return List.of();
    } catch (OpenQuestionsException refusal) {
      return refusal.questions();
    }
  }
}
