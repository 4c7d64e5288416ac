package org.twinpath.job;

/**
 * An entry of a job's event log.
 *
 * @param id counts from 1 without gaps, across all attempts
 * @param data JSON, on one line
 */
public record JobEvent(long id, String type, String data) {
  public static final String STATE = "state";
  public static final String PROGRESS = "progress";
  public static final String INCUMBENT = "incumbent";

  /** The last event of every job. */
  public static final String DONE = "done";
}
