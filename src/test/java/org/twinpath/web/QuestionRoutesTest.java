package org.twinpath.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinpath.web.Client.JOBS;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.twinpath.format.OpenQuestionsException;
import org.twinpath.format.Question;
import tools.jackson.databind.JsonNode;

/** Questions and notes in the API. */
class QuestionRoutesTest {
  @RegisterExtension static final TestService.Shared SERVICE = TestService.Shared.OPEN;

  private final Client client = SERVICE.client();

  @Test
  void aProblemHoldsManyQuestionsWhole() throws IOException {
    Question question =
        new Question(
            "odd", "Odd.", "Odd. ".repeat(40), List.of(Map.of("crs", "")), List.of("name it"));
    OpenQuestionsException open =
        new OpenQuestionsException(Collections.nCopies(50, question), null);
    MockHttpServletResponse response = new MockHttpServletResponse();

    new ProblemAdvice().answer(open, new MockHttpServletRequest(), response);

    JsonNode problem = Contract.JSON.readTree(response.getContentAsByteArray());
    Contract.check("Problem", problem);
    assertThat(response.getStatus()).isEqualTo(422);
    assertThat(problem.get("detail").asString()).isEqualTo(open.getMessage());
    assertThat(problem.get("questions")).hasSize(50);
    assertThat(problem.at("/questions/0/answers")).hasToString("[{\"crs\":\"\"}]");
  }

  @Test
  void aNoteOnTheRequestStaysWithItsJobAndPassesToNoScenario() {
    String half = "from,to\na,b\n";
    JsonNode job =
        client.ended(client.postParts(JOBS, "file", Samples.RECTANGLE, "start", half).accepted());
    JsonNode scenario =
        client.post("/api/v1/validate?instanceFrom=" + job.get("id").asString(), "").ok();

    assertThat(job.get("notes").findValuesAsString("code")).containsExactly("start-set-aside");
    assertThat(job.get("warnings")).containsExactly(job.at("/notes/0/message"));
    assertThat(job.at("/result/cost").asDouble()).isEqualTo(14);
    assertThat(scenario.get("notes")).isEmpty();
  }

  @Test
  void everyRouteThatReadsAFileAsksAndAnAnswerSettlesIt() {
    String grouped = "id,x,y,group\na,0,0,1\nb,4,0,2\nc,4,3,3\nd,0,3,3\n";
    JsonNode asked = client.post(JOBS, grouped).is(422).json().get("questions");

    for (String route : List.of("/api/v1/validate", "/api/v1/verify")) {
      assertThat(
              client
                  .postParts(route, "file", grouped, "network", "from,to\na,b\n")
                  .is(422)
                  .json()
                  .get("questions"))
          .isEqualTo(asked);
    }
    assertThat(asked.at("/0/answers"))
        .isNotEmpty()
        .allSatisfy(
            answer -> {
              String query =
                  answer
                      .propertyStream()
                      .map(option -> option.getKey() + "=" + option.getValue().asString())
                      .collect(Collectors.joining("&"));
              client.post("/api/v1/validate?" + query, grouped).ok();
            });
  }

  @Test
  void aScenarioIsAskedTooAndWhatItAcceptsHoldsForTheNext() {
    String id = client.post(JOBS, Samples.RECTANGLE).is(202).json().get("id").asString();
    String lonely = JOBS + "?connectedSites=b,c,d&instanceFrom=" + id;

    assertThat(client.post(lonely, "").is(422).json().get("questions").findValuesAsString("code"))
        .containsExactly("one-protected");
    String accepted =
        client.post(lonely + "&accept=one-protected", "").is(202).json().get("id").asString();
    JsonNode next =
        client.ended(
            client.post(JOBS + "?connectedSites=b&instanceFrom=" + accepted, "").accepted());
    assertThat(next.at("/result/cost").asDouble()).isEqualTo(10);
  }
}
