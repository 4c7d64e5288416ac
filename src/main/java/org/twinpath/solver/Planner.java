package org.twinpath.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.twinpath.cut.CutFamily;
import org.twinpath.cut.Separator;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.model.Feature;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Problem;
import org.twinpath.solver.CatalogListing.Entry;
import org.twinpath.solver.SolveOptions.Formulation;
import org.twinpath.solver.SolveOptions.Mode;
import org.twinpath.solver.SolveOptions.Preset;
import org.twinpath.solver.internal.method.PlugIn;
import org.twinpath.solver.internal.state.OptionText;
import org.twinpath.solver.internal.state.Plan;

/** Turns options into a {@link Plan}, or says by name what stands in the way. */
final class Planner {
  private final Catalog catalog;
  private final CatalogListing listing;
  private final Problem problem;
  private final SolveOptions options;
  private final SolveListener listener;

  /** A piece leaves out the methods that do not suit it, since the whole has accepted them. */
  private final boolean isPiece;

  /** A name that is in the listing but not in the catalog passes, and stays out of the plan. */
  Planner(
      Catalog catalog,
      CatalogListing listing,
      Problem problem,
      SolveOptions options,
      SolveListener listener,
      boolean isPiece) {
    this.catalog = catalog;
    this.listing = listing;
    this.options = options;
    this.listener = listener;
    this.problem = problem;
    this.isPiece = isPiece;
  }

  /** What separators and heuristics differ in. */
  private record Kind<T>(
      String word,
      List<Entry> known,
      Function<String, Optional<T>> lookUp,
      Function<T, Set<Feature>> knownFeatures,
      BiPredicate<T, Problem> supports) {
    boolean accepts(T method, Problem problem) {
      return knownFeatures.apply(method).containsAll(problem.features())
          && supports.test(method, problem);
    }
  }

  Plan plan() {
    Preset preset = options.preset();
    boolean exact = options.mode() == Mode.EXACT;
    boolean separates = exact && options.formulation() != Formulation.FLOW;
    List<CutFamily> separators =
        choose(
            new Kind<>(
                "separator",
                listing.separators(),
                catalog::separator,
                Separator::knownFeatures,
                Separator::supports),
            options.separators(),
            separates ? BuiltIns.separatorsOf(preset, problem) : List.of());
    List<Heuristic> heuristics =
        choose(
            new Kind<>(
                "heuristic",
                listing.heuristics(),
                catalog::heuristic,
                Heuristic::knownFeatures,
                Heuristic::supports),
            options.heuristics(),
            BuiltIns.heuristicsOf(preset));
    if (options.certificate()) {
      Certifiable.check(problem, options, listing);
    }
    Plan plan =
        new Plan(
            problem,
            options,
            separators,
            heuristics,
            options.cutPolicy().orElse(BuiltIns.cutPolicyOf(preset)),
            (piece, pieceOptions) ->
                new Planner(catalog, listing, piece, pieceOptions, listener, /* isPiece= */ true)
                    .plan());
    // Choosing the algorithm refuses a plan that none can carry out.
    BuiltIns.algorithmFor(plan);
    return plan;
  }

  private <T> List<T> choose(Kind<T> kind, Optional<List<String>> named, List<String> ofPreset) {
    List<T> chosen = new ArrayList<>();
    for (String name : named.orElse(ofPreset)) {
      requireKnown(kind, name);
      Optional<T> method = kind.lookUp().apply(name);
      if (method.isEmpty()) {
        continue;
      }
      if (supports(kind, name, method.get(), problem)) {
        chosen.add(method.get());
      } else if (named.isPresent() && !isPiece) {
        throw new InvalidInputException(
            "The %s \"%s\" cannot honour %s. Leave it out of %ss."
                .formatted(kind.word(), name, obstacle(kind, name, method.get()), kind.word()));
      } else if (options.preset() != Preset.DEFAULT) {
        throw new InvalidInputException(
            "preset=%s cannot honour %s, because its %s \"%s\" cannot."
                    .formatted(
                        OptionText.of(options.preset()),
                        obstacle(kind, name, method.get()),
                        kind.word(),
                        name)
                + " Use preset=default, or list others in %ss.".formatted(kind.word()));
      }
    }
    return List.copyOf(chosen);
  }

  private static void requireKnown(Kind<?> kind, String name) {
    if (kind.known().stream().noneMatch(entry -> entry.name().equals(name))) {
      String names = kind.known().stream().map(Entry::name).collect(Collectors.joining(", "));
      throw new InvalidInputException(
          "Unknown %s \"%s\". The %ss are %s.".formatted(kind.word(), name, kind.word(), names));
    }
  }

  private <T> String obstacle(Kind<T> kind, String name, T method) {
    return Feature.unknownIn(problem, kind.knownFeatures().apply(method))
        .orElseGet(
            () ->
                ProblemAspect.inTheWay(problem, variant -> supports(kind, name, method, variant)));
  }

  private <T> boolean supports(Kind<T> kind, String name, T method, Problem asked) {
    if (!(method instanceof PlugIn)) {
      return kind.accepts(method, asked);
    }
    listener.plugIn(name, true);
    try {
      return kind.accepts(method, asked);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError cause) {
      throw new SolveException(
          "The plug-in %s \"%s\" failed in supports(): %s".formatted(kind.word(), name, cause),
          cause);
    } finally {
      listener.plugIn(name, false);
    }
  }
}
