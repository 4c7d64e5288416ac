package org.twinpath.solver.internal.method;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.cut.Cut;
import org.twinpath.cut.CutFamily;
import org.twinpath.cut.Separator;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.heuristic.Search;
import org.twinpath.model.Feature;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.internal.state.Plan;

/** A user's separator or heuristic. Its name is read once, so that naming it runs no user code. */
public sealed interface PlugIn {
  /** A name has to survive comma lists, query strings and metric labels. */
  Pattern NAME = Pattern.compile("(?!(?i:none)$)[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

  /** Its class, and its jar if it has one, for messages. */
  String origin();

  static boolean anyIn(Plan plan) {
    return Stream.concat(plan.separators().stream(), plan.heuristics().stream())
        .anyMatch(PlugIn.class::isInstance);
  }

  static CutFamily of(Separator code, String origin) {
    return new OfSeparator(checkedName(code::name, origin), origin, code);
  }

  static Heuristic of(Heuristic code, String origin) {
    return new OfHeuristic(checkedName(code::name, origin), origin, code);
  }

  private static String checkedName(Supplier<@Nullable String> source, String origin) {
    String name;
    try {
      name = source.get();
    } catch (RuntimeException | LinkageError | AssertionError cause) {
      throw new InvalidInputException(
          "The plug-in " + origin + " failed to give its name: " + cause, cause);
    }
    if (name == null || !NAME.matcher(name).matches()) {
      throw new InvalidInputException(
          "The plug-in %s is named \"%s\". A name is 1 to 64 letters, digits, dots, hyphens and"
                  .formatted(origin, name)
              + " underscores, starts with a letter or digit, and is not \"none\".");
    }
    return name;
  }

  /** A user's separator. */
  final class OfSeparator extends CutFamily implements PlugIn {
    private final String origin;
    private final Separator code;

    OfSeparator(String name, String origin, Separator code) {
      super(name, Trait.EVERY_ROUND);
      this.origin = origin;
      this.code = code;
    }

    @Override
    public String origin() {
      return origin;
    }

    @Override
    public List<Cut> separate(FractionalPoint point, StopSignal stop) {
      return code.separate(point, stop);
    }

    @Override
    public boolean supports(Problem problem) {
      return code.supports(problem);
    }

    @Override
    public Set<Feature> knownFeatures() {
      return code.knownFeatures();
    }
  }

  /** A user's heuristic. */
  record OfHeuristic(String name, String origin, Heuristic code) implements PlugIn, Heuristic {
    @Override
    public void run(Search search) {
      code.run(search);
    }

    @Override
    public boolean supports(Problem problem) {
      return code.supports(problem);
    }

    @Override
    public Set<Feature> knownFeatures() {
      return code.knownFeatures();
    }
  }
}
