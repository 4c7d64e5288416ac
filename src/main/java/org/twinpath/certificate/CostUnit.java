package org.twinpath.certificate;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The amount of which a certificate's costs are whole multiples. */
public final class CostUnit {
  /** Below this, a quotient of doubles is off by less than {@link #DOUBT}. */
  private static final double SURE_QUOTIENT = 1e13;

  private static final double DOUBT = 0.01;

  private final BigDecimal amount;
  private final double approximately;
  private final double digits;
  private final double powerOfTen;

  public CostUnit(BigDecimal amount) {
    this.amount = amount;
    approximately = amount.doubleValue();
    digits = amount.unscaledValue().doubleValue();
    powerOfTen = BigDecimal.ONE.scaleByPowerOfTen(amount.scale()).doubleValue();
  }

  public BigDecimal amount() {
    return amount;
  }

  /** A cost in units, not rounded. */
  public double units(double cost) {
    return cost / approximately;
  }

  /** Whether a cost is what a whole number of units becomes when it is read from a file. */
  public boolean divides(double cost) {
    double whole = Math.rint(cost * powerOfTen);
    // Within these limits the division is of two exact doubles, and so is correctly rounded.
    boolean exact = whole <= 0x1p53 && amount.scale() >= 0 && amount.scale() <= 22;
    return cost == 0 || (exact && whole / powerOfTen == cost && whole % digits == 0);
  }

  /** The whole units in a cost, or the most that a certificate can state. */
  public long roundDown(double cost) {
    double units = units(cost);
    if (divides(cost)) {
      return cost == 0 ? 0 : (long) (Math.rint(cost * powerOfTen) / digits);
    }
    boolean sure = approximately >= Double.MIN_NORMAL && units < SURE_QUOTIENT;
    if (sure && Math.abs(units - Math.rint(units)) > DOUBT) {
      return (long) units;
    }
    BigDecimal whole = BigDecimal.valueOf(cost).divide(amount, 0, RoundingMode.FLOOR);
    return whole.min(BigDecimal.valueOf(Checker.LARGEST)).longValueExact();
  }
}
