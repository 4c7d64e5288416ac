package org.twinpath.cut;

import java.util.List;

/** The inequalities on sites, which give the default algorithm its bound. */
public final class DefaultSeparators {
  private DefaultSeparators() {}

  /** The families for problems in which every cluster is protected, in the order of a round. */
  public static List<CutFamily> all() {
    return List.of(
        new FanSeparator(),
        new SiteCutsetSeparator(),
        new SiteNodeCutsetSeparator(),
        new BlossomSeparator(),
        new CombSeparator(),
        new HubPartitionSeparator());
  }

  /** The families for problems with needs, beside the fan inequalities, which hold there too. */
  public static List<CutFamily> forNeeds() {
    return List.of(new NeedCutsetSeparator(), new NeedNodeCutsetSeparator());
  }

  /**
   * The families for problems with duties. Each side constraint has one, which also enforces it.
   */
  public static List<CutFamily> forDuties() {
    return List.of(
        new FailureCutsetSeparator(),
        new ShortRouteSeparator(),
        new QuotaSeparator(),
        new FailurePartitionSeparator());
  }
}
