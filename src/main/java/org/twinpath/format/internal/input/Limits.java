package org.twinpath.format.internal.input;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.InputLimits;
import org.twinpath.format.LimitExceededException;

/** Checks one input against its {@link InputLimits}, and counts the heap that reading it takes. */
public record Limits(InputLimits most, ReadMemory memory) {
  /** Ids and names are repeated in answers and downloads, which a huge one would blow up. */
  public static final int LONGEST_NAME = 1000;

  /** A spreadsheet has no more columns than this. */
  private static final int MOST_FIELDS = 16_384;

  public Limits(InputLimits most) {
    this(most, new ReadMemory(most.memory()));
  }

  void checkBytes(long count) {
    check(count, "bytes", most.bytes(), "bytes", "The file is too large");
  }

  public void checkExpandedBytes(long count) {
    check(
        count,
        "expandedBytes",
        most.expandedBytes(),
        "bytes",
        "The file is too large once unpacked");
  }

  public void checkSites(long count) {
    check(count, "sites", most.sites(), "sites", "The file has too many sites");
    memory.sites(count);
  }

  /**
   * Refuses the streets around the sites before they are built, as each brings about one junction.
   */
  public void checkStreets(long count) {
    if (count > most.sites()) {
      throw new LimitExceededException(
          "sites",
          false,
          "The map has "
              + count
              + " streets around the sites, which is too many unless streetPrices forbids the small ones",
          most.sites(),
          "sites");
    }
  }

  public void checkLinks(long count) {
    check(count, "links", most.links(), "links", "The file has too many links");
    memory.links(count);
  }

  public void checkDepth(int depth) {
    check(depth, "jsonDepth", most.jsonDepth(), "levels", "The file is nested too deeply");
    memory.checkpoint();
  }

  /**
   * Refuses an id, a label or a name that is too long.
   *
   * @param what such as "Line 3: the id"
   */
  public void checkName(@Nullable String name, Supplier<String> what) {
    if (name != null && name.length() > LONGEST_NAME) {
      throw new LimitExceededException(
          "nameLength",
          false,
          what.get() + " " + quote(name) + " is too long",
          LONGEST_NAME,
          "characters");
    }
  }

  /** Refuses a row, an object or an element with too many named values. */
  public static void checkFields(int count, Supplier<String> place) {
    if (count > MOST_FIELDS) {
      throw fault(place.get(), "there are more than " + MOST_FIELDS + " fields here.");
    }
  }

  private static void check(long count, String limit, long most, String unit, String cause) {
    if (count > most) {
      throw new LimitExceededException(limit, unit.equals("bytes"), cause, most, unit);
    }
  }
}
