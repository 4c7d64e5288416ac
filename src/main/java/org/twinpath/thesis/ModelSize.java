package org.twinpath.thesis;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Link;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveOptions.Formulation;
import org.twinpath.solver.internal.state.OptionText;

/** The size limit of the thesis's models, which hold every link from the start. */
final class ModelSize {
  /**
   * Each variable brings a row or two, and SCIP keeps several copies of both: beyond this a model
   * takes gigabytes before its first LP. The cutset model of 1,000 sites still fits.
   */
  static final long MAX_VARIABLES = 520_000;

  private ModelSize() {}

  /**
   * Refuses a model that is too large.
   *
   * @throws InvalidInputException if it has more than {@link #MAX_VARIABLES} variables
   */
  static void check(Instance instance, SolveOptions options) {
    Formulation formulation = options.formulation();
    long variables =
        instance.siteCount() + instance.linkCount() * (formulation == Formulation.DCUT ? 2 : 1);
    if (formulation == Formulation.FLOW && variables <= MAX_VARIABLES) {
      long commodities = 2L * (instance.clusterCount() - 1);
      variables += 2L * linkedClusterPairs(instance) * (1 + commodities);
    }
    if (variables > MAX_VARIABLES) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "%s needs at least %,d variables for this instance, and the limit is %,d. Use"
                  + " preset=default with formulation=cutset, which takes in links as it needs them.",
              formulation == Formulation.CUTSET
                  ? "preset=thesis"
                  : "formulation=" + OptionText.of(formulation),
              variables,
              MAX_VARIABLES));
    }
  }

  private static int linkedClusterPairs(Instance instance) {
    Set<Link> pairs = new HashSet<>();
    for (int site = 0; site < instance.siteCount(); site++) {
      int cluster = instance.clusterOf(site);
      instance.forEachLink(
          site, (other, cost) -> pairs.add(new Link(cluster, instance.clusterOf(other))));
    }
    return pairs.size();
  }
}
