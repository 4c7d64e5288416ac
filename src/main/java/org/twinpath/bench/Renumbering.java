package org.twinpath.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.twinpath.model.Instance;

/** Shuffles the sites, and so the clusters, to show that no result rests on a file's order. */
final class Renumbering {
  private Renumbering() {}

  static Instance shuffle(Instance instance, long seed) {
    List<Integer> old = new ArrayList<>(IntStream.range(0, instance.siteCount()).boxed().toList());
    Collections.shuffle(old, new Random(seed));
    return instance.reordered(old).withName("renumbered");
  }
}
