package org.twinpath.format;

import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.twinpath.model.Instance;

/** Tells the sites that are only places where links meet, which lists and maps leave unnamed. */
public final class Junctions {
  private static final String MADE = "junction-";
  private static final Pattern NUMBERED = Pattern.compile("(" + MADE + ")?\\d+");

  private Junctions() {}

  /**
   * A junction is optional, free and without a label. It also goes by a number, unless such sites
   * are the greater part of a graph that has ids of its own.
   */
  public static IntPredicate of(Instance instance) {
    IntPredicate plain =
        site ->
            instance.need(instance.clusterOf(site)).isOptional()
                && instance.site(site).openingCost() == 0
                && instance.site(site).label() == null;
    boolean ownGraph =
        2 * IntStream.range(0, instance.siteCount()).filter(plain).count() > instance.siteCount()
            && instance.sites().stream().noneMatch(site -> site.id().startsWith(MADE));
    return ownGraph
        ? plain
        : plain.and(site -> NUMBERED.matcher(instance.site(site).id()).matches());
  }
}
