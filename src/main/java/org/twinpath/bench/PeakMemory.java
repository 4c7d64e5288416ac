package org.twinpath.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * The high-water mark of this process's resident memory, so SCIP's and the JVM's own included. Only
 * Linux can report and reset it.
 */
record PeakMemory(boolean measuring) {
  private static final Path STATUS = Path.of("/proc/self/status");
  private static final Path CLEAR_REFS = Path.of("/proc/self/clear_refs");

  /** What clear_refs takes to mean "reset the high-water mark"; see proc(5). */
  private static final String RESET_PEAK = "5";

  /** Gives back what earlier work left behind, as far as the JVM can, and starts to measure. */
  static PeakMemory start() {
    System.gc();
    trimNativeHeap();
    try {
      Files.writeString(CLEAR_REFS, RESET_PEAK);
      return new PeakMemory(true);
    } catch (IOException notLinux) {
      return new PeakMemory(false);
    }
  }

  Optional<Double> megabytes() {
    try {
      return Files.readAllLines(STATUS).stream()
          .filter(line -> measuring && line.startsWith("VmHWM:"))
          .map(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
          .findAny();
    } catch (IOException notLinux) {
      return Optional.empty();
    }
  }

  private static void trimNativeHeap() {
    try {
      ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
      ManagementFactory.getPlatformMBeanServer()
          .invoke(commands, "systemTrimNativeHeap", new Object[0], new String[0]);
    } catch (JMException unsupported) {
      // This JVM cannot trim, so the next peak includes what malloc has kept: it errs high.
    }
  }
}
