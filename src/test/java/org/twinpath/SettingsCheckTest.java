package org.twinpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.twinpath.testing.LocalService;

/** Settings that the service would ignore or could misread. */
class SettingsCheckTest {
  @ConfigurationPropertiesScan("org.twinpath")
  static class Settings {}

  /** Why a start with these settings is refused, if it is. Those in capitals are variables. */
  private static String refusal(String settings) {
    Map<String, Object> variables = new HashMap<>();
    Map<String, Object> properties = new HashMap<>();
    for (String setting : settings.split(" ", -1)) {
      String[] sides = setting.split("=", 2);
      (setting.startsWith("TWINPATH") ? variables : properties).put(sides[0], sides[1]);
    }
    try (var context = new AnnotationConfigApplicationContext()) {
      var sources = context.getEnvironment().getPropertySources();
      sources.addFirst(new SystemEnvironmentPropertySource("systemEnvironment", variables));
      sources.addFirst(new MapPropertySource("file", properties));
      context.register(Settings.class, SettingsCheck.class);
      context.refresh();
      return "";
    } catch (FailureAnalyzedException refused) {
      return refused.getMessage();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "twinpath.retension, twinpath.retention",
    "twinpath.data, twinpath.data-dir",
    "twinpath.data.dir, twinpath.data-dir",
    "twinpath.api-key, twinpath.api-keys",
    "twinpath.workers[0], twinpath.workers",
    "twinpath.tiles.uri, twinpath.tiles.url",
    "twinpath.quota.runing, twinpath.quota.running",
    "twinpath.keys.ada.secrt, twinpath.keys.NAME.secret",
    "TWINPATH_RETENSION, TWINPATH_RETENTION",
    "TWINPATH_API_KEY, TWINPATH_API_KEYS",
    "TWINPATH_KEYS_ADA_L_SECRET, TWINPATH_KEYS_NAME_SECRET"
  })
  void aMisspeltNameIsRefusedWithTheNearestAndWithoutItsValue(String given, String nearest) {
    assertThat(refusal(given + "=hush"))
        .contains(given + " is not a setting. The nearest one is " + nearest + ".")
        .doesNotContain("hush");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "twinpath.retention=6M",
        "twinpath.retention=6m",
        "twinpath.retention=P6M",
        "twinpath.retention=30",
        "twinpath.max-time-limit=1M",
        "twinpath.heartbeat=2",
        "twinpath.solver-memory=4096",
        "twinpath.max-upload-size=64"
      })
  void aValueWithoutAPlainUnitIsRefused(String setting) {
    assertThat(refusal(setting)).contains(setting);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "twinpath.retention=0 twinpath.max-time-limit=10m twinpath.heartbeat=500ms",
        "twinpath.retention=PT6M twinpath.solverMemory=1GB twinpath.max_threads=2 twinpath.keys=",
        "twinpath.api-keys[0]=a twinpath.keys.ada-l.secret[0]=b twinpath.keys.ada-l.role=operator",
        "TWINPATH_DATA_DIR=d TWINPATH_MAXTHREADS=2 TWINPATH_RETENTION=180d TWINPATH_TILES_URL=",
        "TWINPATH_KEYS_ADA_SECRET=a TWINPATH_KEYS_007_SECRET=b TWINPATH_ALLOWED_HOSTS_0=h TWINPATH_QUOTA_QUEUED=1",
        "TWINPATH_DATA=d TWINPATH_KEY=k TWINPATH_BIND=b TWINPATH_PORT=tcp TWINPATH_SERVICE_HOST=h",
        "TWINPATH_DB_PORT_5432_TCP_ADDR=a TWINPATH_SERVICE_PORT_HTTP=80 TWINPATH_DB_ENV_LANG=C",
        "TWINPATH_DB_PASSWORD=p spring.datasource.password=${TWINPATH_DB_PASSWORD}"
      })
  void everySpellingThatSpringReadsPassesAndSoDoTheVariablesOfOthers(String settings) {
    assertThat(refusal(settings)).isEmpty();
  }

  @Test
  void theServiceIsRefusedBeforeItOpensItsStore(@TempDir Path folder) {
    assertThatThrownBy(
            () ->
                LocalService.start(folder, "--twinpath.retention=6M", "--twinpath.worker=1")
                    .close())
        .hasMessageContainingAll("minutes or months", "twinpath.workers");
    assertThat(folder).isEmptyDirectory();
  }
}
