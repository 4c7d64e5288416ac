package org.twinpath.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import org.twinpath.testing.Ports;

/** A server of Debian's build for this JVM alone, on a free port of loopback. */
final class DebianPostgres {
  private DebianPostgres() {}

  /** Returns its port, or nothing if PostgreSQL is not installed. It stops when the JVM exits. */
  static OptionalInt start(String user) throws IOException {
    Optional<File> programs =
        Stream.ofNullable(new File("/usr/lib/postgresql").listFiles())
            .flatMap(Stream::of)
            .map(version -> new File(version, "bin"))
            .filter(folder -> new File(folder, "initdb").canExecute())
            .max(Comparator.naturalOrder());
    if (programs.isEmpty()) {
      return OptionalInt.empty();
    }
    Path data = Files.createTempDirectory("twinpath-postgres");
    if (isRoot()) {
      Files.setOwner(
          data,
          data.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
    }
    int port = Ports.free();
    String control = programs.get() + "/pg_ctl";
    String settings =
        "-F -h 127.0.0.1 -p " + port + " -c unix_socket_directories= -c max_connections=300";
    run(
        data,
        programs.get() + "/initdb",
        "--auth=trust",
        "--no-sync",
        "--no-locale",
        "-E",
        "UTF8",
        "-U",
        user);
    run(data, control, "start", "--wait", "--log=" + data.resolve("log"), "-o", settings);
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  run(data, control, "stop", "--mode=immediate");
                  FileSystemUtils.deleteRecursively(data.toFile());
                }));
    return OptionalInt.of(port);
  }

  /** PostgreSQL refuses to run as root. */
  private static boolean isRoot() {
    return System.getProperty("user.name").equals("root");
  }

  private static void run(Path data, String... command) {
    Stream<String> asOwner =
        isRoot()
            ? Stream.of("setpriv", "--reuid=postgres", "--regid=postgres", "--clear-groups")
            : Stream.empty();
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(asOwner, Stream.of(command)).toList());
    builder.environment().put("PGDATA", data.toString());
    try {
      Process process = builder.directory(data.toFile()).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.onExit().join().exitValue()).as(output).isZero();
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }
}
