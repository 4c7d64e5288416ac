package org.twinpath.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Holds this build against the release. It is not named as a test, because only {@code
 * .ci/compatibility} runs it, after building the release from the history.
 */
class ReleaseCheck {
  private static final Path RELEASE = Path.of("target", "compatibility", "release");
  private static final Path CLASSES = Path.of("target", "classes");
  private static final Path DESCRIPTION = Path.of("openapi.yaml");

  /** Jobs are kept unless the operator says otherwise, and a bare number has no unit. */
  private static final Map<String, String> CHANGED_ON_PURPOSE =
      Map.of(
          "setting twinpath.retention", "Duration, default [0]",
          "setting twinpath.kill-grace", "Duration, default [10s]",
          "setting twinpath.heartbeat", "Duration, default [2s]",
          "setting twinpath.max-time-limit", "Duration, default [24h]",
          "setting twinpath.solver-memory", "DataSize, default [4GB]");

  @BeforeAll
  static void theReleaseIsBuilt() {
    assertThat(RELEASE.resolve(CLASSES)).as("Run .ci/compatibility to build it").isDirectory();
  }

  @Test
  void theRoutesKeepWhatWasReleased() throws IOException {
    assertThat(OpenApiBreaks.between(read(RELEASE.resolve(DESCRIPTION)), read(DESCRIPTION)))
        .as("What openapi.yaml breaks of the release")
        .isEmpty();
  }

  @Test
  void commandsOptionsAndSettingsKeepWhatWasReleased() throws Exception {
    Map<String, String> released = Surface.ofBuild(RELEASE.resolve(CLASSES));

    assertThat(released)
        .containsKeys("command twinpath solve --time-limit", "setting twinpath.api-keys");
    released.putAll(CHANGED_ON_PURPOSE);
    assertThat(Surface.breaks(released, Surface.ofBuild(CLASSES)))
        .as("What this build breaks of the release")
        .isEmpty();
  }

  static JsonNode read(Path yaml) throws IOException {
    Object document = new Yaml().load(Files.readString(yaml));
    return JsonMapper.shared().valueToTree(document);
  }
}
