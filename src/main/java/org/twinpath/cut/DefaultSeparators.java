package org.twinpath.cut;

import java.util.List;

/** The inequalities on sites, which give the default algorithm its bound. */
public final class DefaultSeparators {
  private DefaultSeparators() {}

  public static List<Separator> all() {
    return List.of(
        new FanSeparator(),
        new SiteCutsetSeparator(),
        new SiteNodeCutsetSeparator(),
        new BlossomSeparator(),
        new CombSeparator(),
        new HubPartitionSeparator());
  }
}
