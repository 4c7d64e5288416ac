package org.twinpath.job;

/** As many jobs wait as the operator allows. */
public class QueueFullException extends RuntimeException {
  private static final long serialVersionUID = 1;

  QueueFullException(String cause) {
    super(cause + " Try again later, or cancel a job.");
  }
}
