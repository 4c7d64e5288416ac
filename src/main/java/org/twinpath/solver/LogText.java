package org.twinpath.solver;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as the log shows them. */
final class LogText {
  private static final MathContext DIGITS = new MathContext(11);

  private LogText() {}

  static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString()
        : "none";
  }
}
