package org.twinpath.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.twinpath.cut.Separator;

/** Builds plug-in jars with the JDK's own compiler and archiver. */
public final class PlugInJars {
  private PlugInJars() {}

  /** Compiles a project in Maven's layout into {@code jar}; classes go to its {@code scratch}. */
  public static void build(Path project, String classPath, Path scratch, Path jar)
      throws IOException {
    String classes = Files.createTempDirectory(scratch, "classes").toString();
    List<String> arguments =
        new ArrayList<>(
            List.of("-proc:none", "-encoding", "UTF-8", "-cp", classPath, "-d", classes));
    try (Stream<Path> files = Files.walk(project.resolve("src/main/java"))) {
      files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
    }
    run("javac", arguments.toArray(String[]::new));
    String resources = project.resolve("src/main/resources").toString();
    run("jar", "cf", jar.toString(), "-C", classes, ".", "-C", resources, ".");
  }

  /**
   * Builds a jar with the separator class {@code Custom}, which has these members, and a service
   * file that lists {@code declared}.
   */
  public static void separator(String members, String declared, Path scratch, Path jar)
      throws IOException {
    Path project = Files.createTempDirectory(scratch, "project");
    Files.writeString(
        Files.createDirectories(project.resolve("src/main/java")).resolve("Custom.java"),
        "import java.util.*; import org.twinpath.cut.*; import org.twinpath.model.*;"
            + "public class Custom implements Separator {"
            + members
            + "}");
    Files.writeString(
        Files.createDirectories(project.resolve("src/main/resources/META-INF/services"))
            .resolve(Separator.class.getName()),
        declared);
    build(project, System.getProperty("java.class.path"), scratch, jar);
  }

  private static void run(String tool, String... arguments) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output, true);
    int status = ToolProvider.findFirst(tool).orElseThrow().run(writer, writer, arguments);
    assertThat(status).as(output.toString()).isZero();
  }
}
