package org.twinpath.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Holds responses against openapi.yaml. Here, a field that it does not describe is a fault. */
final class Contract {
  static final JsonMapper JSON = JsonMapper.shared();
  static final JsonNode DOCUMENT = load();

  private static final Map<String, Schema> SCHEMAS = new ConcurrentHashMap<>();

  private Contract() {}

  /** Checks status, headers, media type and body. Outside the routes, an error is a problem. */
  static void check(HttpResponse<String> response) {
    String method = response.request().method().toLowerCase(Locale.ROOT);
    String what = method + " " + response.uri() + " -> " + response + " " + response.body();
    String type = response.headers().firstValue("Content-Type").orElse("").split(";")[0];
    JsonNode operation = pathItem(response.uri().getPath()).path(method);
    if (operation.isMissingNode()) {
      if (response.statusCode() >= 400) {
        assertThat(type).as(what).isEqualTo("application/problem+json");
        check("Problem", JSON.readTree(response.body()));
      }
      return;
    }
    JsonNode described = resolve(operation.path("responses").path("" + response.statusCode()));
    assertThat(described.isObject()).as("described: " + what).isTrue();
    for (String header : described.path("headers").propertyNames()) {
      assertThat(response.headers().firstValue(header)).as(header + " of " + what).isPresent();
    }
    if (!described.has("content")) {
      assertThat(response.body()).as(what).isEmpty();
      return;
    }
    assertThat(described.get("content").propertyNames()).as(what).contains(type);
    JsonNode reference = described.get("content").get(type).path("schema").path("$ref");
    if (reference.isString()) {
      check(reference.asString().replaceFirst(".*/", ""), JSON.readTree(response.body()));
    }
  }

  static void check(String schemaName, JsonNode value) {
    assertThat(SCHEMAS.computeIfAbsent(schemaName, Contract::compile).validate(value))
        .as("%s %s", schemaName, value)
        .isEmpty();
  }

  static JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? DOCUMENT.at(node.get("$ref").asString().substring(1)) : node;
  }

  private static JsonNode pathItem(String path) {
    return DOCUMENT.get("paths").path(path.replaceFirst("/jobs/[^/]+", "/jobs/{id}"));
  }

  private static Schema compile(String name) {
    ObjectNode root = JSON.createObjectNode().put("$ref", "#/components/schemas/" + name);
    JsonNode schemas = DOCUMENT.at("/components/schemas").deepCopy();
    for (JsonNode schema : schemas) {
      if (schema.has("properties")) {
        ((ObjectNode) schema).put("additionalProperties", false);
      }
    }
    root.set("$defs", schemas);
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(root.toString().replace("#/components/schemas/", "#/$defs/"));
  }

  private static JsonNode load() {
    try {
      Object document = new Yaml().load(Files.readString(Path.of("openapi.yaml")));
      return JSON.valueToTree(document);
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }
}
