package org.twinpath.job;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;
import org.twinpath.worker.WorkerSettings;

/**
 * The job engine's settings, under {@code twinpath}.
 *
 * @param dataDir where the SQLite database lies, unless another database is given
 * @param workers solves at a time on this node; 0 makes it API only
 * @param solverMemory the cap on each solver process, heap and native memory together
 * @param maxAttempts how often a job's solver process may crash before the job fails
 * @param killGrace how long a solver may ignore its time limit or a cancel
 * @param heartbeat how often a node shows that its jobs still run
 * @param retention how long an ended job is kept; 0 keeps it for ever
 */
@ConfigurationProperties("twinpath")
public record JobSettings(
    @DefaultValue(DataFolder.USUAL_NAME) String dataDir,
    @Nullable Integer workers,
    @DefaultValue("4GB") DataSize solverMemory,
    @DefaultValue("3") int maxAttempts,
    @DefaultValue("10s") Duration killGrace,
    @DefaultValue("2s") Duration heartbeat,
    @DefaultValue("0") Duration retention,
    @DefaultValue("24h") Duration maxTimeLimit,
    @DefaultValue("16") int maxThreads,
    @DefaultValue("10000") int maxQueuedJobs,
    @Nullable String pluginDir,
    @Nullable String scipLibrary) {

  /** Each idle worker holds a JVM, so a large machine is not filled with them unasked. */
  private static final int MOST_DEFAULT_WORKERS = 4;

  /** An idle solver process takes about half of this. */
  private static final DataSize LEAST_SOLVER_MEMORY = DataSize.ofMegabytes(256);

  public JobSettings {
    require(workers == null || workers >= 0, "workers", "0 or more");
    require(solverMemory.compareTo(LEAST_SOLVER_MEMORY) >= 0, "solver-memory", "256MB or more");
    require(maxAttempts >= 1, "max-attempts", "1 or more");
    require(killGrace.toMillis() > 0, "kill-grace", "above 0");
    require(heartbeat.toMillis() > 0, "heartbeat", "above 0");
    require(!retention.isNegative(), "retention", "0 or more");
    require(maxTimeLimit.toMillis() > 0, "max-time-limit", "above 0");
    require(maxThreads >= 1, "max-threads", "1 or more");
    require(maxQueuedJobs >= 1, "max-queued-jobs", "1 or more");
  }

  /** The workers that were asked for, or else one per core up to four. */
  public int workerCount() {
    return workers != null
        ? workers
        : Math.min(MOST_DEFAULT_WORKERS, Runtime.getRuntime().availableProcessors());
  }

  WorkerSettings forWorkers() {
    return new WorkerSettings(
        solverMemory.toBytes(), killGrace, path(pluginDir), path(scipLibrary));
  }

  /** Paths are bound as text, since Spring would first look for them among web resources. */
  private static @Nullable Path path(@Nullable String text) {
    return text == null || text.isBlank() ? null : Path.of(text).toAbsolutePath();
  }

  private static void require(boolean holds, String setting, String allowed) {
    if (!holds) {
      throw new IllegalArgumentException("twinpath." + setting + " must be " + allowed + ".");
    }
  }
}
