package org.twinpath.worker;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The command that starts a solver process from the same code as the running JVM. */
final class JvmCommand {
  /** What a JVM writes into its scratch folder when it crashes, by its process id. */
  static final String CRASH_LOG = "twinpath-crash-%s.log";

  /** The heap's share of the memory cap. The rest is for SCIP and the JVM itself. */
  private static final double HEAP_SHARE = 0.75;

  /**
   * A heap that grows only as live data does. A fixed young generation keeps short-lived garbage
   * from inflating the process, and the serial collector leaves the other cores to other jobs.
   */
  private static final List<String> SMALL_FOOTPRINT =
      List.of(
          "-XX:+UseSerialGC",
          "-Xms96m",
          "-Xmn48m",
          "-XX:MinHeapFreeRatio=25",
          "-XX:MaxHeapFreeRatio=50",
          "-XX:-UsePerfData",
          "-XX:-CreateCoredumpOnCrash");

  /** The service's JVM options and its settings, which hold secrets, are not for its children. */
  private static final List<String> WITHHELD_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "TWINPATH_", "SPRING_");

  private JvmCommand() {}

  static ProcessBuilder of(WorkerSettings settings, Path socket, Path scratch) {

    String classPath = System.getProperty("java.class.path");
    List<String> command = new ArrayList<>(lowerPriority());
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(SMALL_FOOTPRINT);
    command.add("-Xmx" + (long) (HEAP_SHARE * settings.memoryBytes()) / 1024 + "k");
    command.add("-XX:ErrorFile=" + scratch.resolve(CRASH_LOG.formatted("%p")));
    command.add("-Djava.io.tmpdir=" + scratch);
    command.add("-Dfile.encoding=UTF-8");
    command.add("--enable-native-access=ALL-UNNAMED");
    if (settings.scipLibrary() != null) {
      command.add("-Dtwinpath.scip-library=" + settings.scipLibrary());
    }
    command.addAll(
        runsFromNestedJar() ? List.of("-jar", classPath) : List.of(SolverMain.class.getName()));
    command.addAll(List.of(SolverMain.ARGUMENT, socket.toString()));
    if (settings.plugInDir() != null) {
      command.add(settings.plugInDir().toString());
    }
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    Map<String, String> environment = builder.environment();
    environment
        .keySet()
        .removeIf(
            name ->
                WITHHELD_VARIABLES.stream().anyMatch(name.toUpperCase(Locale.ROOT)::startsWith));
    // A variable, because a whole class path can be too long for a command line.
    environment.put("CLASSPATH", classPath);
    // Each further arena of glibc's keeps freed memory to itself.
    environment.putIfAbsent("MALLOC_ARENA_MAX", "2");
    return builder;
  }

  /** Solves keep every core busy, and requests should not have to wait their turn behind them. */
  private static List<String> lowerPriority() {
    return Stream.of("/usr/bin/nice", "/bin/nice")
        .filter(nice -> Files.isExecutable(Path.of(nice)))
        .limit(1)
        .toList();
  }

  /** In the executable jar our classes are off the class path, and only its launcher finds them. */
  private static boolean runsFromNestedJar() {
    return ClassLoader.getSystemResource(SolverMain.class.getName().replace('.', '/') + ".class")
        == null;
  }
}
