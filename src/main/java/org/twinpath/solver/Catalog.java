package org.twinpath.solver;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.twinpath.cut.CutFamily;
import org.twinpath.cut.Separator;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.solver.CatalogListing.Entry;
import org.twinpath.solver.internal.method.PlugIn;
import org.twinpath.solver.internal.method.PlugInFolder;
import org.twinpath.solver.internal.state.Plan;

/**
 * The separators and heuristics that options can name. Immutable. Whatever is added to the built-in
 * ones is a plug-in: it runs only where an option names it, and its cuts are checked.
 */
public final class Catalog {
  private static final Catalog BUILT_IN =
      new Catalog(Map.of(), Map.of()).with(BuiltIns.separators(), BuiltIns.heuristics());

  private final Map<String, CutFamily> separators;
  private final Map<String, Heuristic> heuristics;

  private Catalog(Map<String, CutFamily> separators, Map<String, Heuristic> heuristics) {
    this.separators = separators;
    this.heuristics = heuristics;
  }

  public static Catalog builtIn() {
    return BUILT_IN;
  }

  /**
   * This catalog and the services that the jars in {@code folder} declare. It runs their code.
   *
   * @throws InvalidInputException if there is no such folder, a jar is broken, or a name is taken
   */
  public Catalog withPlugIns(Path folder) {
    PlugInFolder found = PlugInFolder.load(folder);
    return with(found.separators(), found.heuristics());
  }

  /**
   * This catalog and one more separator.
   *
   * @throws InvalidInputException if its name is malformed or taken
   */
  public Catalog withSeparator(Separator separator) {
    return with(List.of(PlugIn.of(separator, separator.getClass().getName())), List.of());
  }

  /**
   * This catalog and one more heuristic.
   *
   * @throws InvalidInputException if its name is malformed or taken
   */
  public Catalog withHeuristic(Heuristic heuristic) {
    return with(List.of(), List.of(PlugIn.of(heuristic, heuristic.getClass().getName())));
  }

  /** The names, and which of them are plug-ins. */
  public CatalogListing listing() {
    return new CatalogListing(entries(separators), entries(heuristics));
  }

  /**
   * Refuses options that a solve of this instance would refuse.
   *
   * @throws InvalidInputException naming the method that is unknown or cannot honour a constraint,
   *     or the model that is too large to build
   */
  public void validate(SolveOptions options, Instance instance) {
    plan(instance, options);
  }

  Plan plan(Instance instance, SolveOptions options) {
    return plan(instance, options, SolveListener.NONE);
  }

  /** The listener hears when a plug-in is being asked what it supports, in case it hangs there. */
  Plan plan(Instance instance, SolveOptions options, SolveListener listener) {
    return new Planner(this, listing(), options.problemOf(instance), options, listener, false)
        .plan();
  }

  Optional<CutFamily> separator(String name) {
    return Optional.ofNullable(separators.get(name));
  }

  Optional<Heuristic> heuristic(String name) {
    return Optional.ofNullable(heuristics.get(name));
  }

  private Catalog with(List<CutFamily> moreSeparators, List<Heuristic> moreHeuristics) {
    return new Catalog(
        joined("separator", separators, moreSeparators, Separator::name),
        joined("heuristic", heuristics, moreHeuristics, Heuristic::name));
  }

  private static <T> Map<String, T> joined(
      String kind, Map<String, T> known, List<T> more, Function<T, String> nameOf) {
    Map<String, T> all = new LinkedHashMap<>(known);
    for (T method : more) {
      T earlier = all.put(nameOf.apply(method), method);
      if (earlier != null) {
        throw new InvalidInputException(
            "Two %ss are named \"%s\": %s and %s. Rename or remove one."
                .formatted(kind, nameOf.apply(method), origin(earlier), origin(method)));
      }
    }
    return all;
  }

  private static String origin(Object method) {
    return method instanceof PlugIn plugIn ? plugIn.origin() : "the built-in one";
  }

  private static List<Entry> entries(Map<String, ?> methods) {
    return methods.entrySet().stream()
        .map(method -> new Entry(method.getKey(), method.getValue() instanceof PlugIn))
        .toList();
  }
}
