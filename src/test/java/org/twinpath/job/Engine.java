package org.twinpath.job;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.time.Duration;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.flyway.autoconfigure.FlywayAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;

/** The job engine in this JVM, without the web. */
record Engine(ConfigurableApplicationContext context) implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofMinutes(2);

  static Engine start(Path dataDir, String... settings) {
    return new Engine(
        new SpringApplicationBuilder(
                JobConfiguration.class, FlywayAutoConfiguration.class, SimpleMeterRegistry.class)
            .web(WebApplicationType.NONE)
            .properties("twinpath.data-dir=" + dataDir)
            .properties(settings)
            .run());
  }

  Jobs jobs() {
    return context.getBean(Jobs.class);
  }

  @Override
  public void close() {
    context.close();
  }
}
