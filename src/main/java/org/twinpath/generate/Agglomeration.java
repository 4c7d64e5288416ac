package org.twinpath.generate;

import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;

/**
 * Clusters of consecutive sites, as in Table 4.8 of Coelho (2012). At level α there are k = ⌈(100 −
 * α) n / 100⌉ clusters; the first n mod k of them hold one site more than the rest.
 */
public final class Agglomeration {
  private Agglomeration() {}

  /** The instance at level {@code percent}, where 0 leaves every site alone in its cluster. */
  public static Instance cluster(Instance instance, int percent) {
    if (percent < 0 || percent >= 100) {
      throw new InvalidInputException(
          "The level of agglomeration is " + percent + ". It must be from 0 to 99 percent.");
    }
    int count = (int) (((100L - percent) * instance.siteCount() + 99) / 100);
    int size = instance.siteCount() / count;
    int larger = instance.siteCount() % count;
    return Clusters.assign(
        instance, site -> site < larger * (size + 1) ? site / (size + 1) : (site - larger) / size);
  }
}
