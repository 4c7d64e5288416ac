package org.twinpath.model.duty;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Term;

/**
 * What a network may cost, and what protecting each site is worth. Importance is counted in
 * <em>steps</em>, the greatest divisor of all sites' importances, so that sums are exact.
 * Immutable.
 *
 * <p>A planner's budget asks for the most importance within the money. The solver answers that by
 * asking in turn for the cheapest network that protects at least a {@link #quota}.
 */
public final class Budget {
  /** The decimals of an importance that count. */
  private static final int DECIMALS = 6;

  /** The share by which the rounding of a sum may put a cost above the budget. */
  private static final double ROUNDING = 1e-12;

  private static final long NO_QUOTA = -1;

  private final double money;
  private final long[] steps;
  private final BigDecimal step;
  private final long quota;

  private Budget(double money, long[] steps, BigDecimal step, long quota) {
    this.money = money;
    this.steps = steps;
    this.step = step;
    this.quota = quota;
  }

  /** For a problem that states a budget. */
  public static Budget of(Problem problem) {
    BigInteger[] fine = new BigInteger[problem.siteCount()];
    Arrays.setAll(
        fine,
        site ->
            BigDecimal.valueOf(Coverage.importanceOf(problem, site))
                .setScale(DECIMALS, RoundingMode.UP)
                .unscaledValue());
    BigInteger divisor =
        Stream.of(fine).reduce(BigInteger.ZERO, BigInteger::gcd).max(BigInteger.ONE);
    if (Stream.of(fine).reduce(BigInteger.ZERO, BigInteger::add).divide(divisor).bitLength() > 52) {
      throw new InvalidInputException(
          "The importances have too many digits to be added exactly. Round them, or use smaller numbers.");
    }
    return new Budget(
        problem.instance().terms().of(Term.BUDGET),
        Stream.of(fine).mapToLong(each -> each.divide(divisor).longValue()).toArray(),
        new BigDecimal(divisor, DECIMALS),
        NO_QUOTA);
  }

  /**
   * Asks for the cheapest network that protects so many steps. One that costs more than this money
   * is of no interest.
   */
  public Budget withQuota(long least, double most) {
    return new Budget(most, steps, step, least);
  }

  public OptionalLong quota() {
    return quota == NO_QUOTA ? OptionalLong.empty() : OptionalLong.of(quota);
  }

  public double money() {
    return money;
  }

  /** The most that a computed cost may be. */
  public double ceiling() {
    return money * (1 + ROUNDING);
  }

  /** The steps of a site, which are 0 unless it is protected. */
  public long stepsOf(int site) {
    return steps[site];
  }

  public long stepsOf(BitSet sites) {
    return sites.stream().mapToLong(site -> steps[site]).sum();
  }

  /** The importance of so many steps. */
  public double importance(long count) {
    return step.multiply(BigDecimal.valueOf(count)).doubleValue();
  }

  /** No network protects more steps than all usable links do, with each cluster's best site. */
  public long attainable(Problem problem) {
    Map<Integer, Long> best = new HashMap<>();
    new Coverage(
            new DutyIndex(problem.duties().owed(), problem.duties().referenceLinks()),
            problem.sourceSites())
        .sites(any -> true).stream()
            .forEach(site -> best.merge(problem.clusterOf(site), steps[site], Math::max));
    return best.values().stream().mapToLong(Long::longValue).sum();
  }

  /** Why a network that joins its sites does not keep to this budget or quota. */
  public Optional<String> fault(Problem problem, Network network) {
    if (quota == NO_QUOTA) {
      return network.cost() > ceiling() && Double.isFinite(network.cost())
          ? Optional.of(
              "The network costs %s, and the budget is %s."
                  .formatted(words(network.cost()), words(money)))
          : Optional.empty();
    }
    return quota > 0
            && stepsOf(Coverage.of(problem.duties().owed(), network).sites(any -> true)) < quota
        ? Optional.of(
            "The network protects an importance of less than " + words(importance(quota)) + ".")
        : Optional.empty();
  }

  /** An amount in a sentence. It is rounded up, so that it can be given as a budget. */
  public static String words(double amount) {
    BigDecimal exact = BigDecimal.valueOf(amount).round(new MathContext(14));
    return exact
        .setScale(amount < 100 ? DECIMALS : 2, RoundingMode.CEILING)
        .stripTrailingZeros()
        .toPlainString();
  }
}
