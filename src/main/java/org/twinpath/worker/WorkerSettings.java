package org.twinpath.worker;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How solver processes are run.
 *
 * @param memoryBytes the cap on a process's resident memory, heap and native together
 * @param killGrace how long a solve may run past its time limit or a cancel before it is killed
 * @param scipLibrary a libscip to load in place of the bundled one
 */
public record WorkerSettings(
    long memoryBytes, Duration killGrace, @Nullable Path plugInDir, @Nullable Path scipLibrary) {}
