package org.twinpath.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.twinpath.load.Stalled;
import org.twinpath.worker.ScriptedHeuristic;

/** A service that cannot work says why and ends, and one that is killed leaves no litter. */
@DisabledOnOs(OS.WINDOWS)
class StartAndExitIT {
  @TempDir Path folder;

  @Test
  void aTakenPortEndsTheStart() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertRefused(
          "Port " + taken.getLocalPort() + " was already in use",
          "--server.port=" + taken.getLocalPort());
    }
  }

  @Test
  void aFolderThatCannotBeMadeEndsTheStart() throws Exception {
    Path file = Files.createFile(folder.resolve("file"));
    assertRefused("Cannot write " + file + ": Not a directory", "--twinpath.data-dir=" + file);
  }

  @Test
  void aReadOnlyFolderEndsTheStart() throws Exception {
    Path data = Files.createDirectory(folder.resolve("data"));
    try (ServiceProcess service =
        new ServiceProcess(
            folder, OwnDisk.launcher(data, "ro"), List.of("--twinpath.data-dir=" + data))) {
      assertThat(service.exitCode()).isEqualTo(1);
      assertThat(service.log()).contains("Cannot write " + data, "Read-only file system");
    }
  }

  @Test
  void aSecondServiceOnOneFolderIsRefusedAndTheFirstKeepsItsJob() throws Exception {
    String plugIns =
        "--twinpath.plugin-dir=" + ScriptedHeuristic.install(folder.resolve("plugins"));
    try (ServiceProcess first =
        new ServiceProcess(folder, List.of(plugIns, "--twinpath.workers=1"))) {
      Path gate = folder.resolve("gate");
      String id = first.api().script("hold " + gate);
      first.api().awaitSolving(id, 1);

      assertRefused("Another Twinpath service is running", plugIns);
      assertRefused(
          "Another Twinpath service is running",
          "--spring.datasource.url=jdbc:sqlite:twinpath-data/twinpath.db");

      Files.createFile(gate);
      assertThat(first.api().awaitEnd(id, "finished").get("attempts").asInt()).isEqualTo(1);
    }
  }

  @Test
  void killsLeaveNothingBehindForGoodAndNothingInTheHomeFolder() throws Exception {
    Path temporary = Files.createTempDirectory("tp");
    Path home = Files.createDirectory(folder.resolve("home"));
    for (String signal : List.of("KILL", "KILL", "TERM")) {
      try (ServiceProcess service =
          new ServiceProcess(
              folder,
              List.of("env", "HOME=" + home, "XDG_CACHE_HOME=" + home),
              List.of("-Djava.io.tmpdir=" + temporary, "-XX:TieredStopAtLevel=1"),
              List.of("--twinpath.workers=1"))) {
        service.api().awaitEnd(service.api().quickJob(), "finished");
        service.endWith(signal);
      }
      assertThat(temporary.toFile().list()).hasSize(signal.equals("KILL") ? 1 : 0);
      try (Stream<Path> left = Files.walk(temporary)) {
        assertThat(
                left.filter(Files::isRegularFile).mapToLong(file -> file.toFile().length()).sum())
            .isZero();
      }
    }
    assertThat(home).isEmptyDirectory();
    Files.delete(temporary);
  }

  /** The setting lets in more requests than the heap can hold. */
  @Test
  void aServiceWhoseHeapRunsOutExits() throws Exception {
    List<Socket> clients = new ArrayList<>();
    try (ServiceProcess service =
        new ServiceProcess(
            folder,
            List.of(),
            List.of("-Xmx64m", "-XX:+UseSerialGC"),
            List.of("--twinpath.workers=0", "--twinpath.max-open-requests=5000"))) {
      int port = service.port();
      try {
        while (clients.size() < 3000 && service.isAlive()) {
          clients.add(Stalled.upload(port, null, 1000));
        }
      } catch (IOException gone) {
        assertThat(clients).isNotEmpty();
      }
      assertThat(service.exitCode()).isEqualTo(3);
      assertThat(service.log()).contains("run out of memory");
    } finally {
      Stalled.closeAll(clients);
    }
  }

  private void assertRefused(String cause, String... settings) throws Exception {
    try (ServiceProcess service = new ServiceProcess(folder, List.of(settings))) {
      assertThat(service.exitCode()).isEqualTo(1);
      assertThat(service.log()).contains(cause);
    }
  }
}
