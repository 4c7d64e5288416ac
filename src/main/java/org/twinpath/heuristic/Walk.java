package org.twinpath.heuristic;

/** A state that random changes move from one layout to the next. */
interface Walk {
  void load(Layout layout);

  /** Tries one change, and keeps it if the cost then is at most {@code limit}. */
  void step(long limit);

  long cost();

  Layout layout();
}
