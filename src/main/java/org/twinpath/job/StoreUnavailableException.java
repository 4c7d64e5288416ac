package org.twinpath.job;

/** The database cannot be reached or cannot take a write. Its own words are in the cause. */
public class StoreUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public StoreUnavailableException(Throwable cause) {
    super("The job store is unreachable or its disk is full. Try again later.", cause);
  }
}
