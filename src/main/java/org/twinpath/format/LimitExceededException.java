package org.twinpath.format;

import org.twinpath.model.InvalidInputException;

/** The input is past one of the {@link InputLimits}. */
public final class LimitExceededException extends InvalidInputException {
  private static final long serialVersionUID = 1;

  private final String limit;
  private final boolean aboutSize;

  public LimitExceededException(
      String limit, boolean aboutSize, String cause, long most, String unit) {
    super(cause + ": the limit \"" + limit + "\" is " + most + " " + unit + ".");
    this.limit = limit;
    this.aboutSize = aboutSize;
  }

  /** The name of the limit, as in {@link InputLimits}. */
  public String limit() {
    return limit;
  }

  /** True if the file has too many bytes, false if it holds too much of something. */
  public boolean aboutSize() {
    return aboutSize;
  }
}
