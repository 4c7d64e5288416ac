package org.twinpath.scip;

/** SCIP could not be loaded, or one of its calls failed. */
public class ScipException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ScipException(String message) {
    super(message);
  }

  ScipException(String message, Throwable cause) {
    super(message, cause);
  }
}
