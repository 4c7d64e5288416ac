package org.twinpath.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swagger.v3.core.util.Yaml;
import java.io.File;
import java.io.IOException;
import java.io.OutputStreamWriter;
import org.junit.jupiter.api.Test;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.compare.OpenApiDiffOptions;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.output.ConsoleRender;

/** Compares {@code openapi.yaml} with the released one. */
class PromisedRoutesTest {
  private final JsonNode released = read("../../target/release/openapi.yaml");
  private final JsonNode current = read("../../openapi.yaml");

  PromisedRoutesTest() throws IOException {}

  @Test
  void aClientOfTheReleaseStillWorks() {
    OpenApiDiffOptions newValuesAreAllowed =
        OpenApiDiffOptions.builder()
            .configProperty("incompatible.response.enum.increased", "false")
            .build();
    ChangedOpenApi changes =
        OpenApiCompare.fromContents(
            released.toString(), current.toString(), null, newValuesAreAllowed);

    if (changes.isIncompatible()) {
      new ConsoleRender().render(changes, new OutputStreamWriter(System.out));
    }
    assertThat(changes.isCompatible()).as("The changes that are printed above are safe").isTrue();
  }

  /** The library allows an optional member to go, although a client may read or send it. */
  @Test
  void everySchemaKeepsItsMembers() {
    assertMembersStay("/components/schemas");
  }

  private void assertMembersStay(String pointer) {
    for (var member : released.at(pointer).properties()) {
      String inner = pointer + "/" + member.getKey();
      if (pointer.endsWith("/properties")) {
        assertThat(current.at(inner).isObject()).as("openapi.yaml still has %s", inner).isTrue();
      }
      assertMembersStay(inner);
    }
  }

  /** Rewrites a file as OpenAPI 3.0, because the library ignores the types and items of 3.1. */
  private static JsonNode read(String file) throws IOException {
    ObjectNode document = (ObjectNode) Yaml.mapper().readTree(new File(file));
    spellNullableTypes(document);
    return document.put("openapi", "3.0.3");
  }

  private static void spellNullableTypes(JsonNode node) {
    if (node instanceof ObjectNode schema && schema.at("/type/1").asText().equals("null")) {
      schema.put("nullable", true).set("type", schema.at("/type/0"));
    }
    node.forEach(PromisedRoutesTest::spellNullableTypes);
  }
}
