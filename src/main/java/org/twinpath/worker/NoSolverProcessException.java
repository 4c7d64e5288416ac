package org.twinpath.worker;

import java.io.IOException;

/** A solver process could not be started, or is not fit to take a solve. */
public class NoSolverProcessException extends RuntimeException {
  private static final long serialVersionUID = 1;

  NoSolverProcessException(IOException cause) {
    super(cause.getMessage(), cause);
  }
}
