package org.twinpath.format.internal.table;

import org.twinpath.format.internal.entry.EntrySink;

/** Rows that hold sites, links or both, however they were stored. */
interface Table {
  boolean hasSites();

  boolean hasLinks();

  /** Whether it has a field that bears on the design, beside the names of sites. */
  default boolean saysMoreThanNames() {
    return false;
  }

  void readSites(EntrySink sink);

  void readLinks(EntrySink sink);
}
