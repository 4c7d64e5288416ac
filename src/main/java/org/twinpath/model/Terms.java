package org.twinpath.model;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/** The terms that are stated for a whole plan, or for one site, whose own override the plan's. */
public record Terms(Map<Term, Double> stated) {
  public static final Terms NONE = new Terms(Map.of());

  public Terms {
    stated.forEach(
        (term, value) -> {
          boolean counted = term == Term.HOMING || term == Term.ENTRIES;
          if (counted ? value != 1 && value != 2 : !Double.isFinite(value) || value < 0) {
            throw new InvalidInputException(
                "%s is %s but must be %s."
                    .formatted(term.key(), value, counted ? "1 or 2" : "a number from 0 up"));
          }
        });
    stated = stated.isEmpty() ? Map.of() : Collections.unmodifiableMap(new EnumMap<>(stated));
  }

  /** The stated value, or else the usual one. */
  public double of(Term term) {
    return stated.getOrDefault(term, term.usual());
  }

  public boolean states(Term term) {
    return stated.containsKey(term);
  }

  public Terms without(Term term) {
    Map<Term, Double> fewer = new HashMap<>(stated);
    fewer.remove(term);
    return new Terms(fewer);
  }

  public Terms with(Term term, double value) {
    Map<Term, Double> more = new EnumMap<>(Term.class);
    more.putAll(stated);
    more.put(term, value);
    return new Terms(more);
  }
}
