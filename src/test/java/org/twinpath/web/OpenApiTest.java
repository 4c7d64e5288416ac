package org.twinpath.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.twinpath.web.Client.JOBS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.JsonNode;

/** Every test's answers pass through {@link Contract}. These hold the rest of the description. */
class OpenApiTest {
  @RegisterExtension static final TestService.Shared SERVICE = TestService.Shared.OPEN;

  private final Client client = SERVICE.client();

  @Test
  void describesEveryRouteAndNoOther() {
    List<String> described = new ArrayList<>();
    Contract.DOCUMENT
        .get("paths")
        .forEachEntry(
            (path, item) ->
                item.propertyNames().stream()
                    .filter(key -> !key.equals("parameters"))
                    .forEach(
                        method ->
                            described.add(
                                "{" + method.toUpperCase(Locale.ROOT) + " [" + path + "]}")));

    RequestMappingHandlerMapping routes =
        SERVICE
            .service()
            .context()
            .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class);

    assertThat(routes.getHandlerMethods().keySet())
        .map(Object::toString)
        .filteredOn(route -> route.contains("/api/"))
        .containsExactlyInAnyOrderElementsOf(described);
  }

  @Test
  void describesEveryOptionWithItsChoices() {
    JsonNode capabilities = client.get("/api/v1/capabilities").ok();
    JsonNode shared = Contract.DOCUMENT.at("/components/parameters");

    assertThat(Contract.DOCUMENT.get("paths").get(JOBS).at("/post/parameters"))
        .map(Contract::resolve)
        .filteredOn(parameter -> parameter.get("in").asString().equals("query"))
        .map(parameter -> parameter.get("name"))
        .containsExactlyInAnyOrderElementsOf(capabilities.get("options").findValues("name"));
    assertThat(shared.at("/format/schema/enum")).isEqualTo(capabilities.get("formats"));
    assertThat(shared.at("/preset/schema/enum")).isEqualTo(capabilities.get("presets"));
    assertThat(shared.at("/formulation/schema/enum")).isEqualTo(capabilities.get("formulations"));
    assertThat(shared.at("/cutPolicy/schema/enum")).isEqualTo(capabilities.get("cutPolicies"));
  }

  @Test
  void itsExampleSolves() {
    JsonNode example = Contract.DOCUMENT.at("/components/schemas/Submission/examples/0");
    Contract.check("Submission", example);

    JsonNode job = client.ended(client.post(JOBS, example.toString()).accepted());

    assertThat(job.at("/result/cost").asDouble()).isEqualTo(14);
  }

  @Test
  void isServedAsItIs() throws IOException {
    assertThat(client.get("/openapi.yaml").text())
        .isEqualTo(Files.readString(Path.of("openapi.yaml")));
  }

  @Test
  void theContractNoticesAMissingAndAnUndescribedField() {
    for (String link :
        List.of("{\"from\": \"a\"}", "{\"from\": \"a\", \"to\": \"b\", \"via\": \"c\"}")) {
      assertThatThrownBy(() -> Contract.check("LinkEnds", Contract.JSON.readTree(link)))
          .isInstanceOf(AssertionError.class);
    }
  }

  @Test
  void theFrameworksOwnErrorsAreProblemsToo() {
    client.with("Accept", "text/html").get("/nowhere").refuses(404, "openapi.yaml");
    client.get("/error").refuses(404, "openapi.yaml");
    client.get("/actuator/health/nothing").refuses(404, "health component");
    assertThat(client.get("/actuator/health/db").ok().get("status").asString()).isEqualTo("UP");
    client.get("/api/v1//jobs").refuses(400, "well-formed");
    assertThat(client.delete(JOBS).refuses(405, "DELETE").header("Allow")).contains("POST");
    assertThat(client.raw("GET /api/v1/jobs?state={} HTTP/1.1", "Host: localhost"))
        .contains("HTTP/1.1 400", "application/problem+json", "Percent-encode");
    assertThat(client.raw("GET /api/v1/jobs?state=5% HTTP/1.1", "Host: localhost"))
        .contains("HTTP/1.1 422", "%25");
  }
}
