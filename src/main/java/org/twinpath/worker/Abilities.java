package org.twinpath.worker;

import org.twinpath.solver.CatalogListing;

/**
 * What a solver process found when it started.
 *
 * @param scip SCIP's version if it loads, else the reason why it does not
 */
public record Abilities(CatalogListing catalog, boolean scipLoads, String scip) {}
