package org.twinpath.testing;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.twinpath.Twinpath;

/** The real service in this JVM, with one worker, on a free port of loopback. */
public record LocalService(ConfigurableApplicationContext context) implements AutoCloseable {
  public static LocalService start(Path folder, String... settings) {
    Stream<String> usual =
        Stream.of(
            "--server.port=0",
            "--twinpath.workers=1",
            "--twinpath.data-dir=" + folder.resolve("data"));
    return new LocalService(
        SpringApplication.run(
            Twinpath.class, Stream.concat(usual, Stream.of(settings)).toArray(String[]::new)));
  }

  public int port() {
    return context.getEnvironment().getRequiredProperty("local.server.port", int.class);
  }

  @Override
  public void close() {
    context.close();
  }
}
