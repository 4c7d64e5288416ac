package org.twinpath.bench;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.twinpath.generate.RandomInstances;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.solver.Catalog;
import org.twinpath.solver.SolveOption;
import org.twinpath.solver.SolveOptions;

/** Options under a name, to be set beside others. */
public record Variant(String name, SolveOptions options) {

  /** What the default algorithm is compared with. */
  public enum Baseline {
    /** Coelho's branch-and-cut. */
    THESIS("thesis: preset=thesis"),
    /** What one would do without Twinpath: give the compact model to SCIP. */
    FLOW("flow: formulation=flow separators=none heuristics=none");

    private final String text;

    Baseline(String text) {
      this.text = text;
    }

    /** This baseline on the problem, and under the limits, of {@code base}. */
    public Variant beside(SolveOptions base) {
      return parse(text, withoutMethods(base));
    }
  }

  /**
   * Reads {@code "name: key=value key=value"} as changes to {@code base}. Without a name, the
   * changes are the name.
   *
   * @throws InvalidInputException for an unknown key or a bad value
   */
  public static Variant parse(String text, SolveOptions base) {
    int colon = text.indexOf(':');
    String changes = text.substring(colon + 1).strip();
    SolveOptions options = base;
    for (String change : changes.split("\\s+", -1)) {
      String[] parts = change.split("=", 2);
      if (parts.length < 2) {
        throw new InvalidInputException(
            "The variant \"" + text + "\" must look like \"name: key=value key=value\".");
      }
      options = options.with(option(parts[0]), parts[1]);
    }
    return new Variant(colon > 0 ? text.substring(0, colon).strip() : changes, options);
  }

  /**
   * Refuses a misspelt method now, not after the variants before this one have run.
   *
   * @throws InvalidInputException if the options fit not even the smallest instance
   */
  public void checkNames(Catalog catalog) {
    catalog.validate(
        options, RandomInstances.uniform(Instance.MIN_CLUSTERS, Instance.MIN_CLUSTERS, 0));
  }

  /** The options that state the problem and the limits, without those that choose a method. */
  static SolveOptions withoutMethods(SolveOptions options) {
    Map<String, String> texts = new HashMap<>(options.toTexts());
    Stream.of(
            SolveOption.MODE,
            SolveOption.PRESET,
            SolveOption.FORMULATION,
            SolveOption.SEPARATORS,
            SolveOption.CUT_POLICY,
            SolveOption.HEURISTICS,
            SolveOption.WITHOUT,
            SolveOption.TREE,
            SolveOption.CERTIFICATE)
        .forEach(option -> texts.remove(option.key()));
    return SolveOptions.parse(texts);
  }

  /** By its key in the API or on the command line. */
  private static SolveOption option(String key) {
    return Stream.of(SolveOption.values())
        .filter(option -> option.key().equalsIgnoreCase(key.replace("-", "")))
        .findAny()
        .orElseGet(() -> SolveOption.named(key));
  }
}
