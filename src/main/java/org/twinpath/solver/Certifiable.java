package org.twinpath.solver;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.twinpath.certificate.Checker;
import org.twinpath.cut.CutFamily;
import org.twinpath.model.Feature;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Problem;
import org.twinpath.solver.SolveOptions.Formulation;
import org.twinpath.solver.SolveOptions.Preset;
import org.twinpath.solver.internal.proof.ProblemText;
import org.twinpath.solver.internal.state.OptionText;

/** Refuses {@code certificate=true} where no certificate can be given. */
final class Certifiable {
  /** The rest of a certificate's size is for the proof. */
  private static final long MOST_BYTES_OF_PROBLEM = Checker.MOST_BYTES / 8 * 7;

  private Certifiable() {}

  /**
   * Quick, since it runs before a job is queued.
   *
   * @throws InvalidInputException with the reason
   */
  static void check(Problem problem, SolveOptions options, CatalogListing listing) {
    Optional<String> reason =
        ofProblem(problem)
            .or(() -> ofMethods(options, listing))
            .or(() -> ofSize(problem.instance()));
    if (reason.isPresent()) {
      throw new InvalidInputException("No certificate can be given " + reason.get());
    }
  }

  private static Optional<String> ofProblem(Problem problem) {
    Instance instance = problem.instance();
    return IntStream.range(0, problem.clusterCount())
        .filter(cluster -> !instance.need(cluster).isProtected())
        .mapToObj(
            cluster ->
                "unless all clusters are protected, and \"%s\" is %s."
                    .formatted(instance.clusterId(cluster), OptionText.of(instance.need(cluster))))
        .findFirst()
        .or(
            () ->
                Feature.unknownIn(problem, Set.of())
                    .map("for %s. Leave out that or the certificate."::formatted));
  }

  private static Optional<String> ofMethods(SolveOptions options, CatalogListing listing) {
    if (options.preset() != Preset.DEFAULT || options.formulation() != Formulation.CUTSET) {
      return Optional.of(
          "for the thesis's algorithm and formulations, which SCIP solves. Leave out preset and"
              + " formulation.");
    }
    if (options.tree() == SolveOptions.Tree.SCIP) {
      return Optional.of("for tree=scip, since SCIP records no proof. Use tree=own.");
    }
    List<String> named = options.separators().orElse(List.of());
    return listing.separators().stream()
        .filter(entry -> named.contains(entry.name()))
        .filter(
            entry ->
                Catalog.builtIn()
                    .separator(entry.name())
                    .filter(family -> family.has(CutFamily.Trait.WITNESSED))
                    .isEmpty())
        .map(
            entry ->
                "with the separator \"%s\": the checker does not know %s. Leave it out of separators."
                    .formatted(entry.name(), entry.plugIn() ? "a plug-in's cuts" : "its cuts"))
        .findFirst();
  }

  private static Optional<String> ofSize(Instance instance) {
    if (instance.siteCount() > Checker.MOST_SITES || instance.linkCount() > Checker.MOST_LINKS) {
      return Optional.of(
          "for %s sites and %s links. It lists them all, and holds at most %s and %s."
              .formatted(
                  instance.siteCount(),
                  instance.linkCount(),
                  Checker.MOST_SITES,
                  Checker.MOST_LINKS));
    }
    return ProblemText.mostBytes(instance) > MOST_BYTES_OF_PROBLEM
        ? Optional.of(
            "for an instance that would alone fill its " + (Checker.MOST_BYTES >> 20) + " MB.")
        : Optional.empty();
  }
}
