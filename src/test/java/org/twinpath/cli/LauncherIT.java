package org.twinpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs bin/twinpath on the packaged jar. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {

  @TempDir Path scratch;

  private record Run(int exit, String output) {}

  @Test
  void preparesAnArchiveOnceAndPassesArgumentsAndExitCodesOn() throws Exception {
    Path cache = scratch.resolve("a cache");
    Path file = Files.copy(Path.of("instances/europe.json"), scratch.resolve("my $plan *.json"));

    Run first = launch(cache, "solve", file.toString());
    assertThat(first.output).contains("preparing", "optimal");
    try (Stream<Path> files = Files.walk(cache)) {
      assertThat(files).anyMatch(path -> path.endsWith("classes.jsa"));
    }
    Run second = launch(cache, "solve", "missing.json");
    assertThat(second.exit).isEqualTo(ExitCode.BAD_INPUT.number());
    assertThat(second.output).contains("missing.json").doesNotContain("preparing");
  }

  @Test
  void runsWithoutAnArchiveWhereNoneCanBeKept() throws Exception {
    Run run =
        launch(Files.createFile(scratch.resolve("no folder")), "solve", "instances/europe.json");
    assertThat(run.exit).isZero();
    assertThat(run.output).contains("optimal").doesNotContain("preparing");
  }

  private static Run launch(Path cache, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("bin/twinpath"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("XDG_CACHE_HOME", cache.toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().remove("TWINPATH_JAR");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), output);
  }
}
