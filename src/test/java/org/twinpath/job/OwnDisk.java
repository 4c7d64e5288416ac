package org.twinpath.job;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A small file system that only one process sees. A test is skipped where Linux allows none. */
final class OwnDisk {
  private OwnDisk() {}

  /** The start of a command that has a tmpfs with these options on {@code folder}. */
  static List<String> launcher(Path folder, String options) throws InterruptedException {
    List<String> launcher =
        List.of(
            "unshare",
            "--map-root-user",
            "--mount",
            "sh",
            "-c",
            "mount -t tmpfs -o \"$0\" tmpfs \"$1\" && shift && exec \"$@\"",
            options,
            folder.toString());
    assumeTrue(works(launcher), "unshare cannot mount a tmpfs here");
    return launcher;
  }

  /** The folder as that process sees it. */
  static Path seenBy(ServiceProcess service, Path folder) {
    return Path.of("/proc/" + service.pid() + "/root" + folder);
  }

  private static boolean works(List<String> launcher) throws InterruptedException {
    try {
      return new ProcessBuilder(Stream.concat(launcher.stream(), Stream.of("true")).toList())
              .start()
              .waitFor()
          == 0;
    } catch (IOException noUnshare) {
      return false;
    }
  }
}
