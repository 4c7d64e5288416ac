package org.twinpath.job;

import java.io.IOException;
import java.nio.file.Path;
import javax.sql.DataSource;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.DependsOn;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;
import org.twinpath.solver.CatalogListing;
import org.twinpath.worker.SolverPool;

/** Puts the job engine together. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(JobSettings.class)
@Import({
  Admission.class,
  CertificateStore.class,
  ChangeFeed.class,
  FairTurns.class,
  JobMetrics.class,
  JobQueue.class,
  Jobs.class,
  JobStore.class,
  StoreProbe.class
})
class JobConfiguration {

  @Bean
  Database database(JobSettings settings, Environment environment) throws IOException {
    return Database.open(
        Path.of(settings.dataDir()),
        environment.getProperty("spring.datasource.url"),
        environment.getProperty("spring.datasource.username"),
        environment.getProperty("spring.datasource.password"));
  }

  /** For Flyway. */
  @Bean(destroyMethod = "")
  DataSource dataSource(Database database) {
    return database.dataSource();
  }

  /** After the database, so that a service which is refused it starts no process. */
  @Bean
  @DependsOn("database")
  SolverPool solverPool(JobSettings settings) throws InterruptedException {
    return new SolverPool(settings.workerCount(), settings.forWorkers());
  }

  /** As a solver process listed it: no plug-in's code runs in the service. */
  @Bean
  CatalogListing catalogListing(SolverPool pool) {
    return pool.abilities().catalog();
  }

  @Bean
  HealthIndicator scipHealthIndicator(SolverPool pool) {
    return () ->
        pool.fault()
            .map(fault -> Health.down().withDetail("error", fault))
            .orElseGet(() -> Health.up().withDetail("version", pool.abilities().scip()))
            .build();
  }

  @Bean
  HealthIndicator dbHealthIndicator(StoreProbe probe) {
    return () ->
        probe
            .fault()
            .map(fault -> Health.down().withDetail("error", fault))
            .orElseGet(Health::up)
            .build();
  }

  @Bean
  Expiry expiry(JobStore store, JobSettings settings) {
    return new Expiry(store, settings.retention());
  }
}
