package org.twinpath.generate;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Links;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.Network;

/**
 * A sparser instance that still holds a given network, as in Table 4.7 of Coelho (2012). Of the
 * other links an exact share stays, drawn uniformly in one pass by selection sampling (Knuth's
 * Algorithm S). Required links stay too.
 */
public final class Thinning {
  private Thinning() {}

  /** Keeps {@code network} and {@code densityPercent} percent of the remaining links. */
  public static Instance thin(Instance instance, Network network, int densityPercent, long seed) {
    if (densityPercent < 0 || densityPercent > 100) {
      throw new InvalidInputException(
          "The density is " + densityPercent + ". It must be from 0 to 100 percent.");
    }
    Set<Link> kept = new HashSet<>(network.links());
    kept.addAll(instance.requirements().requiredLinks());
    for (Link link : kept) {
      if (instance.cost(link.from(), link.to()) == LinkCosts.NO_LINK) {
        throw new InvalidInputException(
            "The link \"%s\" – \"%s\" cannot be kept, because the instance does not have it."
                .formatted(instance.site(link.from()).id(), instance.site(link.to()).id()));
      }
    }
    Sample sample = new Sample(instance.linkCount() - kept.size(), densityPercent, seed);
    ListedCosts.Builder links = new ListedCosts.Builder();
    Links.forEach(
        instance.siteCount(),
        instance::forEachLink,
        (link, cost) -> {
          if (kept.contains(link) || sample.takesNext()) {
            links.add(link.from(), link.to(), cost);
          }
        });
    return instance.withCosts(links.build(instance.siteCount()));
  }

  private static final class Sample {
    private final SplittableRandom random;
    private long left;
    private long wanted;

    Sample(long size, int percent, long seed) {
      // The first number of java.util.Random is much the same for all small seeds.
      random = new SplittableRandom(seed);
      left = size;
      wanted = Math.round(size * (percent / 100.0));
    }

    boolean takesNext() {
      boolean taken = random.nextDouble() * left-- < wanted;
      wanted -= taken ? 1 : 0;
      return taken;
    }
  }
}
