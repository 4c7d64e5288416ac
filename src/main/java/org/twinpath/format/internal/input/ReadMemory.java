package org.twinpath.format.internal.input;

import org.twinpath.model.MemoryUse;

/**
 * Estimates the heap that reading one input takes, and asks for it ahead of need. The figures are
 * generous, and {@code SmallHeapIT} holds them against the service.
 */
public final class ReadMemory {
  /** A file's text, its copy with other line ends, and a parser's buffer for one huge value. */
  private static final int PER_BYTE = 7;

  /** A site with its texts, its entries in the indexes, and the checks that follow the reading. */
  private static final int PER_SITE = 800;

  /** Links are gathered in arrays that double, and then sorted into lists. */
  private static final int PER_LINK = 64;

  private final MemoryUse use;
  private long sites;
  private long links;

  public ReadMemory(MemoryUse use) {
    this.use = use;
  }

  /** Before so many more bytes are parsed. */
  public void bytes(long more) {
    use.add(PER_BYTE * more);
  }

  /** Before a geometry or a table of about this size in memory is built. */
  public void objects(long heapBytes) {
    use.add(heapBytes);
  }

  void sites(long count) {
    use.add(PER_SITE * Math.max(0, count - sites));
    sites = Math.max(sites, count);
    use.checkpoint();
  }

  void links(long count) {
    use.add(PER_LINK * Math.max(0, count - links));
    links = Math.max(links, count);
    use.checkpoint();
  }

  /** Where small objects pile up that no estimate counts. */
  public void checkpoint() {
    use.checkpoint();
  }
}
