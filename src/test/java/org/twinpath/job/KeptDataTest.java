package org.twinpath.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;
import org.twinpath.model.MemoryUse;

/** Jobs are kept, and kept from the machine's other users. */
@DisabledOnOs(OS.WINDOWS)
class KeptDataTest {
  @TempDir Path folder;

  private static String mode(Path path) {
    try {
      return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    } catch (IOException cause) {
      throw new AssertionError(cause);
    }
  }

  private static Path open(Path path) throws IOException {
    return Files.setPosixFilePermissions(
        path, PosixFilePermissions.fromString(Files.isDirectory(path) ? "rwxr-xr-x" : "rw-r--r--"));
  }

  @Test
  void aRestoredBackupBecomesPrivateAndLosesOnlyWhatTheLogNames() throws IOException {
    try (InputStream fixture = getClass().getResourceAsStream("/stored-data/1.0.db")) {
      Files.copy(fixture, open(folder).resolve("twinpath.db"));
    }
    open(folder.resolve("twinpath.db"));
    open(Files.createFile(folder.resolve("twinpath.db.reserve")));
    Map<String, String> logged = new ConcurrentHashMap<>();
    AppenderBase<ILoggingEvent> listener =
        new AppenderBase<>() {
          @Override
          protected void append(ILoggingEvent event) {
            logged.put(event.getMDCPropertyMap().get(LogKeys.JOB), event.getFormattedMessage());
          }
        };
    Logger log = (Logger) LoggerFactory.getLogger(JobStore.class);
    try (Engine engine = Engine.start(folder, "twinpath.workers=0");
        Stream<Path> files = Files.list(folder)) {
      assertThat(engine.context().getBean(JobSettings.class).retention()).isZero();
      assertThat(mode(folder)).isEqualTo("rwx------");
      assertThat(files)
          .contains(folder.resolve("twinpath.db-wal"))
          .map(KeptDataTest::mode)
          .containsOnly("rw-------");

      listener.start();
      log.addAppender(listener);
      List<Job> ended =
          engine
              .jobs()
              .list("", new JobFilter(JobState.FINISHED, ""), 0, 10, MemoryUse.UNLIMITED)
              .jobs();
      engine.jobs().delete("", ended.get(0).id());
      assertThat(logged)
          .containsExactly(Map.entry(ended.get(0).id(), "The job was deleted on request"));
      try (Expiry expiry =
          new Expiry(engine.context().getBean(JobStore.class), Duration.ofMillis(1))) {
        await().atMost(Engine.PATIENCE).until(() -> logged.containsKey(ended.get(1).id()));
      }
      assertThat(logged.get(ended.get(1).id())).contains("twinpath.retention");
    } finally {
      log.detachAppender(listener);
    }
  }

  @Test
  void onlyAFolderOfTwinpathsOwnChangesItsMode() throws IOException {
    Path shared = open(Files.createDirectory(folder.resolve("shared")));
    Files.createFile(shared.resolve("minutes.txt"));
    Path sticky =
        Files.setAttribute(
            Files.createDirectory(folder.resolve("tmp")), "unix:mode", Integer.parseInt("1777", 8));
    Path fresh = shared.resolve("new");

    for (Path data : List.of(shared, sticky, fresh)) {
      try (SqliteFile file = new SqliteFile(DataFolder.databaseIn(data))) {
        file.restoreReserve();
        assertThat(
                Stream.of("", ".lock", ".reserve")
                    .map(ending -> mode(data.resolve("twinpath.db" + ending))))
            .containsOnly("rw-------");
      }
    }
    assertThat(Stream.of(shared, sticky, fresh).map(KeptDataTest::mode))
        .containsExactly("rwxr-xr-x", "rwxrwxrwx", "rwx------");
  }
}
