package org.twinpath.solver;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.twinpath.certificate.Checker;
import org.twinpath.cut.thesis.FPartitionSeparator;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Need;
import org.twinpath.model.Problem;
import org.twinpath.model.Protection;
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
    if (problem.protection() == Protection.BEST_EFFORT) {
      return Optional.of("for protection=best-effort. Use strict, or leave out the certificate.");
    }
    Instance instance = problem.instance();
    return IntStream.range(0, problem.clusterCount())
        .filter(cluster -> instance.need(cluster) != Need.PROTECTED)
        .mapToObj(
            cluster ->
                "unless all clusters are protected, and \"%s\" is %s."
                    .formatted(instance.clusterId(cluster), OptionText.of(instance.need(cluster))))
        .findFirst();
  }

  private static Optional<String> ofMethods(SolveOptions options, CatalogListing listing) {
    if (options.preset() != Preset.DEFAULT || options.formulation() != Formulation.CUTSET) {
      return Optional.of(
          "for the thesis's algorithm and formulations, which SCIP solves. Leave out preset and"
              + " formulation.");
    }
    List<String> named = options.separators().orElse(List.of());
    return listing.separators().stream()
        .filter(entry -> named.contains(entry.name()))
        .filter(entry -> entry.plugIn() || entry.name().equals(FPartitionSeparator.NAME))
        .map(
            entry ->
                "with the separator \"%s\": the checker does not know %s. Leave it out of separators."
                    .formatted(
                        entry.name(),
                        entry.plugIn()
                            ? "a plug-in's cuts"
                            : "its cuts, but those of \"blossom\", which are as strong"))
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
