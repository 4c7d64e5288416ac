package org.twinpath.model;

import java.util.Optional;
import java.util.stream.Stream;

/** A figure that a plan states beside its sites and links. {@link Terms} holds the values. */
public enum Term {
  /** The number of sources that a protected site must reach: 2 for dual homing, or 1 for single. */
  HOMING("homing", 2),

  /** The diameter of a dig, in metres. There are no digs at 0. */
  SEPARATION("separation", 0),

  /** The most drops of a protected building or a source, which is 2 or 1. */
  ENTRIES("entries", 2),

  /** The most kilometres of a site's shortest route to a source. There is no limit at 0. */
  MAX_ROUTE_KM("maxRouteKm", 0),
  /** The most sites in need on a site's route to a source. There is no limit at 0. */
  MAX_HOPS("maxHops", 0),
  /**
   * The most that a network may cost. Protection is then worth a site's {@link #IMPORTANCE}, and no
   * duty.
   */
  BUDGET("budget", Double.NaN),
  /** What it is worth to protect a site. */
  IMPORTANCE("importance", 1),
  /** How often 1,000 km of link are cut in a year. */
  CUTS_PER_1000_KM("cutsPer1000Km", 4),

  /** The hours that it takes to mend a cut. */
  REPAIR_HOURS("repairHours", 12),

  /** The metres on the ground of one unit of x and y, where positions are not in degrees. */
  METRES_PER_UNIT("metresPerUnit", Double.NaN),

  /** What a drop costs for each metre between its ends. */
  DROP_PRICE("dropPrice", Double.NaN),

  /** How many times longer a drop is than the straight line between its ends. */
  DROP_DETOUR("dropDetour", 1);

  private final String key;
  private final double usual;

  Term(String key, double usual) {
    this.key = key;
    this.usual = usual;
  }

  public static Optional<Term> withKey(String key) {
    return Stream.of(values()).filter(term -> term.key.equals(key)).findAny();
  }

  /** Its name as an option, as a field and in stored instances. */
  public String key() {
    return key;
  }

  /** The value where none is stated, or NaN if there is none. */
  public double usual() {
    return usual;
  }
}
