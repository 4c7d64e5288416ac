package org.twinpath.generate;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.twinpath.model.Instance;
import org.twinpath.model.Site;

/** Gives an instance other clusters. */
final class Clusters {
  private Clusters() {}

  /** Takes each site's cluster counted from 0, and names it counted from 1. */
  static Instance assign(Instance instance, IntUnaryOperator clusterOf) {
    List<Site> sites =
        IntStream.range(0, instance.siteCount())
            .mapToObj(
                s -> instance.site(s).withCluster(String.valueOf(clusterOf.applyAsInt(s) + 1)))
            .toList();
    return new Instance(instance.name(), sites, instance.costs(), instance.requirements());
  }
}
