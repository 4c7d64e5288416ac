package org.twinpath.format.internal.table;

import org.twinpath.format.internal.entry.EntrySink;

/** Rows that hold sites, links or both, however they were stored. */
interface Table {
  boolean hasSites();

  boolean hasLinks();

  /** Whether it holds links, or says more of its sites than what they are called. */
  default boolean saysMoreThanNames() {
    return true;
  }

  void readSites(EntrySink sink);

  void readLinks(EntrySink sink);
}
