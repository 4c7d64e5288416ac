package org.twinpath.format;

import org.twinpath.format.internal.input.Limits;
import org.twinpath.model.MemoryUse;

/**
 * The most that a reader accepts. No reader allocates by a size that a file merely claims.
 *
 * @param bytes of a file as it arrives
 * @param expandedBytes of a file after gzip, or of all files in an archive
 * @param sites of an instance
 * @param links that a file lists or tabulates; those that coordinates imply do not count
 * @param jsonDepth of nesting in JSON, and likewise in GML and GraphML
 * @param memory is asked for the heap that reading takes, before it is taken
 */
public record InputLimits(
    long bytes, long expandedBytes, int sites, long links, int jsonDepth, MemoryUse memory) {
  /** The most characters in an id, a label, an instance's name or the name of a field. */
  public static final int LONGEST_NAME = Limits.LONGEST_NAME;

  public static final InputLimits DEFAULTS =
      new InputLimits(64L << 20, 128L << 20, 250_000, 5_000_000, 32);

  public InputLimits {
    if (bytes < 1 || expandedBytes < 1 || sites < 1 || links < 1 || jsonDepth < 1) {
      throw new IllegalArgumentException("Every input limit must be at least 1.");
    }
  }

  /** Limits that leave memory to the JVM. */
  public InputLimits(long bytes, long expandedBytes, int sites, long links, int jsonDepth) {
    this(bytes, expandedBytes, sites, links, jsonDepth, MemoryUse.UNLIMITED);
  }

  /** These limits for a reading whose memory is watched. */
  public InputLimits within(MemoryUse use) {
    return new InputLimits(bytes, expandedBytes, sites, links, jsonDepth, use);
  }
}
