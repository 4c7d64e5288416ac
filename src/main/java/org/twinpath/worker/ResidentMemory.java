package org.twinpath.worker;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The physical memory of another process, which unlike its heap includes what SCIP allocates. */
final class ResidentMemory {
  private static final boolean HAS_PROC = Files.exists(Path.of("/proc/self/status"));
  private static final boolean HAS_PS = Files.isExecutable(Path.of("/bin/ps"));
  private static final Pattern PROC_KILOBYTES = Pattern.compile("VmRSS:\\s*(\\d+)");
  private static final Pattern PS_KILOBYTES = Pattern.compile("(\\d+)");

  private ResidentMemory() {}

  /** Bytes; 0 if the process has ended or the system does not tell, as on Windows. */
  static long of(long pid) {
    try {
      if (HAS_PROC) {
        return bytes(PROC_KILOBYTES, Files.readAllBytes(Path.of("/proc/" + pid + "/status")));
      }
      if (HAS_PS) {
        Process ps = new ProcessBuilder("/bin/ps", "-o", "rss=", "-p", Long.toString(pid)).start();
        try (InputStream output = ps.getInputStream()) {
          return bytes(PS_KILOBYTES, output.readAllBytes());
        }
      }
      return 0;
    } catch (IOException ended) {
      return 0;
    }
  }

  private static long bytes(Pattern kilobytes, byte[] text) {
    Matcher match = kilobytes.matcher(new String(text, StandardCharsets.ISO_8859_1));
    return match.find() ? 1024 * Long.parseLong(match.group(1)) : 0;
  }
}
