package org.twinpath.format.internal.input;

import org.twinpath.model.InvalidInputException;

/** Ends a reading that cannot go on until the questions that it has raised are answered. */
public final class Unanswered extends InvalidInputException {
  private static final long serialVersionUID = 1;

  Unanswered(String cause) {
    super(cause);
  }
}
