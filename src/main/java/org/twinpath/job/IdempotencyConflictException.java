package org.twinpath.job;

/** An idempotency key came again with another request than the first time. */
public class IdempotencyConflictException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public IdempotencyConflictException(String jobId) {
    super(
        "This Idempotency-Key was used for job "
            + jobId
            + ", which has another instance or other options. Use a new key for a new job.");
  }
}
