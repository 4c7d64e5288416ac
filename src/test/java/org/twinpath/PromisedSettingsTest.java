package org.twinpath;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.util.ClassUtils;

/** The {@code twinpath.*} settings that the released manual shows. */
class PromisedSettingsTest {
  private static final String PROMISED =
      """
      allow-unauthenticated allowed-hosts api api-keys data-dir heartbeat keys.NAME.queued
      keys.NAME.role keys.NAME.running keys.NAME.secret kill-grace max-attempts
      max-concurrent-uploads max-expanded-size max-json-depth max-links max-open-requests
      max-open-streams max-queued-jobs max-sites max-threads max-time-limit max-upload-size
      plugin-dir quota.queued quota.running retention scip-library solver-memory
      tiles.attribution tiles.url workers
      """;

  @Test
  void theServiceStillBindsEachOfThem() {
    var scanner = new ClassPathScanningCandidateComponentProvider(false);
    scanner.addIncludeFilter(new AnnotationTypeFilter(ConfigurationProperties.class));
    List<String> bound =
        scanner.findCandidateComponents("org.twinpath").stream()
            .map(found -> ClassUtils.resolveClassName(found.getBeanClassName(), null))
            .flatMap(
                type ->
                    Setting.allOf(type.getAnnotation(ConfigurationProperties.class).value(), type))
            .map(Setting::name)
            .toList();

    assertThat(bound)
        .containsAll(Stream.of(PROMISED.split("\\s+")).map(name -> "twinpath." + name).toList());
  }
}
