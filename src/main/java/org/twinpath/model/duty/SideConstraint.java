package org.twinpath.model.duty;

import java.util.List;
import java.util.function.Supplier;

/**
 * A rule that a network must keep beside joining its sites, and that a further link never breaks.
 * The checker turns a network's violations into its faults, and the violations that remain with
 * every usable link built explain why a plan has no network.
 *
 * <p>A further rule is one record here, listed in {@link DutyList#constraints}, and one separator
 * in {@code DefaultSeparators.forDuties}, which must cut off every whole-numbered point that
 * violates the rule.
 */
public interface SideConstraint {
  /**
   * One way in which some links break the rule. Both parts are worked out on demand.
   *
   * @param ruledOut the sites that no network within these links can choose
   * @param clause what is wrong, as a sentence without its capital and its full stop
   */
  record Violation(Supplier<List<Integer>> ruledOut, Supplier<String> clause) {}

  /** The violations in all the links of a check that is scanned, the gravest first. */
  List<Violation> violations(DutyCheck links);
}
