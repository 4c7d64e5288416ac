package org.twinpath.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinpath.web.Client.JOBS;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A scenario inherits every option that it does not change. */
class InheritanceTest {
  @RegisterExtension static final TestService.Shared SERVICE = TestService.Shared.OPEN;

  /** Three ways from a to b cost 6. A ring needs the dear link, and costs 14. */
  private static final String THETA =
      "from,to,cost\na,p,1\np,b,1\na,q,1\nq,b,1\na,r,1\nr,b,1\np,q,10\n";

  private final Client client = SERVICE.client();

  private JsonNode solved(String query, String body) {
    return client.ended(client.post(JOBS + query, body).accepted());
  }

  private static String from(JsonNode job) {
    return "?instanceFrom=" + job.get("id").asString();
  }

  @Test
  void aChainOfScenariosKeepsEveryOption() {
    JsonNode ring =
        solved(
            "?topology=ring&survivability=link&timeLimit=77&gap=0.001&nodeLimit=999&seed=5&threads=2"
                + "&cutPolicy=all&without=smoothing&priority=7&mode=exact",
            THETA);
    JsonNode third = solved(from(solved(from(ring) + "&name=Second", "")) + "&name=Third", "");

    assertThat(third.at("/result/cost").asDouble()).isEqualTo(14);
    assertThat(((ObjectNode) third.get("options")).without("instanceFrom").toString())
        .isEqualTo(ring.get("options").toString());

    JsonNode changed = solved(from(third) + "&topology=any&nodeLimit=&cutPolicy=&priority=0", "");
    assertThat(changed.at("/result/cost").asDouble()).isEqualTo(6);
    assertThat(changed.get("options").propertyNames())
        .contains("without")
        .doesNotContain("nodeLimit", "cutPolicy");
    assertThat(changed.at("/options/priority").asInt()).isZero();
    client.post(JOBS + from(third) + "&topology=", "").refuses(422, "topology");
  }

  @Test
  void verifyAndValidateJudgeTheJobsOwnProblem() {
    JsonNode job = solved("?survivability=link", Samples.BOW_TIE);
    String design = client.get(JOBS + "/" + job.get("id").asString() + "/solution").text();
    String verify = "/api/v1/verify" + from(job);
    String validate = "/api/v1/validate" + from(job);

    assertThat(client.post(verify, design).ok().get("valid").asBoolean()).isTrue();
    assertThat(client.post(verify + "&survivability=site", design).ok().get("valid").asBoolean())
        .isFalse();
    assertThat(client.post(validate, "").ok().has("obstacle")).isFalse();
    assertThat(client.post(validate + "&survivability=site", "").ok().has("obstacle")).isTrue();
  }

  @Test
  void anotherPresetBringsItsOwnMethods() {
    JsonNode usual = solved("", THETA);
    JsonNode back = solved(from(solved("?preset=thesis", THETA)) + "&preset=default", "");

    assertThat(((ObjectNode) back.get("options")).without("instanceFrom").toString())
        .isEqualTo(usual.get("options").toString());
  }

  @Test
  void aRefusalNamesWhatWasInheritedAndThatCanBeSwitchedOff() {
    String scenario = from(solved("?certificate=true", THETA)) + "&connectedSites=r";

    client.post(JOBS + scenario, "").refuses(422, "inherits certificate=true");
    assertThat(solved(scenario + "&certificate=false", "").at("/result/cost").asDouble())
        .isEqualTo(5);
  }

  @Test
  void aKeyTellsAnInheritedRingFromAnyNetwork() {
    String scenario = JOBS + from(solved("?topology=ring", THETA));
    Client keyed = client.with("Idempotency-Key", "a ring or not");
    String job = keyed.post(scenario + "&topology=any", "").accepted();

    assertThat(keyed.post(scenario + "&topology=any&seed=0", "").accepted()).isEqualTo(job);
    keyed.post(scenario, "").refuses(422, "Idempotency-Key");
  }

  @Test
  void aNumberWithAMarkOfThousandsOrAPercentSignIsRefused() {
    for (String option :
        "nodeLimit=10,000 nodeLimit=10.000 timeLimit=1,5 timeLimit=5m gap=1%25 gap=0,01 gap=5 priority=1,000"
            .split(" ", -1)) {
      client
          .post(JOBS + "?" + option, THETA)
          .refuses(422, option.replaceFirst("=.*", ""), "must be");
    }
  }
}
