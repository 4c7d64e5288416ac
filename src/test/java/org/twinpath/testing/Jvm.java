package org.twinpath.testing;

import java.nio.file.Path;
import java.util.stream.Stream;

/** Starts another JVM of the JDK that runs the tests. */
public final class Jvm {
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Jvm() {}

  /** Runs a main class on the tests' class path, with the options that start a JVM fastest. */
  public static ProcessBuilder running(Class<?> main, Object... args) {
    Stream<String> java =
        Stream.of(
            JAVA,
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            main.getName());
    return new ProcessBuilder(Stream.concat(java, Stream.of(args).map(String::valueOf)).toList());
  }
}
