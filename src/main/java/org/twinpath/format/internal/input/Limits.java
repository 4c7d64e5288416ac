package org.twinpath.format.internal.input;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.InvalidInputException;

/**
 * The checks of the limits on an input. The numbers are those of {@code InputLimits}.
 *
 * @param refusal makes the exception for an input past a limit, whose constructor is not public
 */
public record Limits(
    long bytes,
    long expandedBytes,
    int sites,
    long links,
    int jsonDepth,
    ReadMemory memory,
    Refusal refusal) {
  /** Ids and names are repeated in answers and downloads, which a huge one would blow up. */
  public static final int LONGEST_NAME = 1000;

  /** A spreadsheet has no more columns than this. */
  private static final int MOST_FIELDS = 16_384;

  /** The constructor of {@code LimitExceededException}. */
  @FunctionalInterface
  public interface Refusal {
    InvalidInputException of(String limit, boolean aboutSize, String cause, long most, String unit);
  }

  void checkBytes(long count) {
    if (count > bytes) {
      throw refusal.of("bytes", true, "The file is too large", bytes, "bytes");
    }
  }

  public void checkExpandedBytes(long count) {
    if (count > expandedBytes) {
      throw refusal.of(
          "expandedBytes", true, "The file is too large once unpacked", expandedBytes, "bytes");
    }
  }

  public void checkSites(long count) {
    if (count > sites) {
      throw refusal.of("sites", false, "The file has too many sites", sites, "sites");
    }
    memory.sites(count);
  }

  public void checkLinks(long count) {
    if (count > links) {
      throw refusal.of("links", false, "The file has too many links", links, "links");
    }
    memory.links(count);
  }

  public void checkDepth(int depth) {
    if (depth > jsonDepth) {
      throw refusal.of("jsonDepth", false, "The file is nested too deeply", jsonDepth, "levels");
    }
    memory.checkpoint();
  }

  /**
   * Refuses an id, a label or a name that is too long.
   *
   * @param what such as "Line 3: the id"
   */
  public void checkName(@Nullable String name, Supplier<String> what) {
    if (name != null && name.length() > LONGEST_NAME) {
      throw refusal.of(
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
}
