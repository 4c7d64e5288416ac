package org.twinpath.solver;

import java.util.List;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;

/**
 * The names in a {@link Catalog} as plain data, for a process that must not run plug-in code.
 *
 * @param separators in the catalog's order, built-in ones first
 * @param heuristics likewise
 */
public record CatalogListing(List<Entry> separators, List<Entry> heuristics) {

  /** One separator or heuristic. */
  public record Entry(String name, boolean plugIn) {}

  public CatalogListing {
    separators = List.copyOf(separators);
    heuristics = List.copyOf(heuristics);
  }

  /**
   * Refuses what {@link Catalog#validate} refuses, except that a plug-in is not asked whether it
   * supports the problem. The solve asks it.
   *
   * @throws InvalidInputException naming what is unknown or cannot be honoured
   */
  public void validate(SolveOptions options, Instance instance) {
    new Planner(
            Catalog.builtIn(),
            this,
            options.problemOf(instance),
            options,
            SolveListener.NONE,
            false)
        .plan();
  }
}
