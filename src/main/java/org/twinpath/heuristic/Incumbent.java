package org.twinpath.heuristic;

import org.jspecify.annotations.Nullable;
import org.twinpath.model.Network;

/**
 * Trades layouts with a {@link Search}: offers what is valid and new, and fetches what others
 * found.
 */
final class Incumbent {
  private final Search search;
  private final Encoding encoding;
  private @Nullable Network seen;
  private @Nullable Layout shared;

  Incumbent(Search search, Encoding encoding) {
    this.search = search;
    this.encoding = encoding;
  }

  /** The search's best network as a layout, if it has one. */
  @Nullable Layout fetch() {
    Network network = search.best().orElse(null);
    if (network != null && (seen == null || network.cost() < seen.cost())) {
      seen = network;
      shared = encoding.encode(network);
    }
    return shared;
  }

  /** Offers a layout if it beats the search's best, and returns the better of the two. */
  Layout trade(Layout layout) {
    Layout known = fetch();
    if (layout.isValid() && (known == null || layout.isBetterThan(known))) {
      search.offer(encoding.decode(layout));
    }
    return known == null ? layout : layout.or(known);
  }
}
