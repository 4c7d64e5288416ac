package org.twinpath.worker;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.Line;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.Site;

/** Estimates the heap that a decoded instance takes, part by part. */
public final class InstanceHeap {
  /** Links are gathered in arrays that double, and then sorted into lists. */
  static final int PER_LISTED_LINK = 72;

  /** A site with its id, and the working arrays and trees of what is then done with it. */
  private static final int PER_SITE = 600;

  private static final int PER_PAIR = 48;
  private static final int PER_MAP = 100;
  private static final int PER_FIELD = 16;
  private static final int PER_TEXT = 48;
  private static final int PER_COORDINATE = 16;

  private InstanceHeap() {}

  /** All that {@link InstanceCodec#decode(byte[], org.twinpath.model.MemoryUse)} will ask for. */
  public static long of(Instance instance) {
    Set<String> shared = new HashSet<>();
    return instance.sites().stream().mapToLong(InstanceHeap::ofSite).sum()
        + ofCosts(instance.costs())
        + instance.details().links().values().stream().mapToLong(InstanceHeap::ofLink).sum()
        + Stream.concat(
                instance.details().sites().values().stream(),
                instance.details().links().values().stream().map(LinkDetails::attributes))
            .mapToLong(
                fields ->
                    ofFields(fields)
                        + fields.values().stream()
                            .filter(text -> !DetailsCodec.isShared(text) || shared.add(text))
                            .mapToLong(InstanceHeap::ofText)
                            .sum())
            .sum();
  }

  private static long ofCosts(LinkCosts costs) {
    if (costs instanceof DistanceCosts) {
      return 0;
    }
    if (costs instanceof MatrixCosts) {
      return ofMatrix(costs.siteCount());
    }
    long[] ends = {0};
    for (int site = 0; site < costs.siteCount(); site++) {
      costs.forEachLink(site, (other, cost) -> ends[0]++);
    }
    return ends[0] / 2 * PER_LISTED_LINK;
  }

  static long ofMatrix(long sites) {
    return sites * (sites - 1) / 2 * PER_PAIR;
  }

  static long ofSite(Site site) {
    return PER_SITE + Character.BYTES * characters(site);
  }

  /** The heap for a link's details without their fields. */
  static long ofLink(LinkDetails link) {
    return PER_MAP + PER_COORDINATE * coordinates(link);
  }

  /** The heap for a map of fields without their texts. */
  static long ofFields(Map<String, String> fields) {
    return PER_MAP + (long) PER_FIELD * fields.size();
  }

  static long ofText(String text) {
    return PER_TEXT + (long) Character.BYTES * text.length();
  }

  /** The characters of a site's id, its cluster and its label. */
  public static long characters(Site site) {
    return (long) site.id().length()
        + site.cluster().length()
        + (site.label() == null ? 0 : site.label().length());
  }

  /** The numbers in a link's line. */
  public static long coordinates(LinkDetails link) {
    Line line = link.line();
    return line == null
        ? 0
        : IntStream.range(0, line.partCount()).mapToLong(part -> line.part(part).length).sum();
  }
}
