package org.twinpath.job;

/** There is no such job, or it has another owner: the two are not told apart. */
public class JobNotFoundException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public JobNotFoundException(String id) {
    super("There is no job \"" + id + "\". It may have been deleted or have expired.");
  }
}
