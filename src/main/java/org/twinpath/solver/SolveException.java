package org.twinpath.solver;

/** A solve failed in a way that a second try would repeat, such as a faulty plug-in. */
public class SolveException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SolveException(String message) {
    super(message);
  }

  public SolveException(String message, Throwable cause) {
    super(message, cause);
  }
}
