package org.twinpath.solver;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.twinpath.model.ExistingLinks;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Problem;
import org.twinpath.model.Protection;
import org.twinpath.model.Survivability;
import org.twinpath.model.Term;
import org.twinpath.model.Topology;
import org.twinpath.solver.internal.state.OptionText;

/**
 * The options of a solve. Immutable. They are set from text, so that the library, the command line
 * and the service share one parser and one set of messages.
 *
 * <pre>
 * {@code SolveOptions.defaults().with(SolveOption.TIME_LIMIT, 60).with(SolveOption.PRESET, "thesis")}
 * </pre>
 */
public final class SolveOptions {

  /** Whether to prove the result. */
  public enum Mode {
    EXACT,
    HEURISTIC
  }

  /** A named set of methods, which the other options override. */
  public enum Preset {
    DEFAULT,
    THESIS
  }

  /** The integer program that is solved. */
  public enum Formulation {
    CUTSET,
    DCUT,
    FLOW
  }

  /** Who runs the search tree of the default algorithm. */
  public enum Tree {
    OWN,
    SCIP
  }

  /** Which of the violated cuts of a round enter the LP. */
  public enum CutPolicy {
    ALL,
    MOST_VIOLATED,
    ORTHOGONAL
  }

  private final Map<SolveOption, Object> given;

  private SolveOptions(Map<SolveOption, Object> given) {
    this.given = given;
  }

  public static SolveOptions defaults() {
    return new SolveOptions(new EnumMap<>(SolveOption.class));
  }

  /**
   * Reads options by their {@link SolveOption#key() keys}.
   *
   * @throws InvalidInputException for an unknown key or a bad value
   */
  public static SolveOptions parse(Map<String, String> texts) {
    SolveOptions options = defaults();
    for (Map.Entry<String, String> text : texts.entrySet()) {
      options = options.with(SolveOption.named(text.getKey()), text.getValue());
    }
    return options;
  }

  /** These options with one changed. The value is text, a number, an enum constant or a list. */
  public SolveOptions with(SolveOption option, Object value) {
    Map<SolveOption, Object> changed = new EnumMap<>(given);
    changed.put(option, option.parse(OptionText.of(value)));
    return new SolveOptions(changed);
  }

  /** The options that were set, as {@link #parse} reads them back. */
  public Map<String, String> toTexts() {
    Map<String, String> texts = new LinkedHashMap<>();
    given.forEach((option, value) -> texts.put(option.key(), OptionText.of(value)));
    return texts;
  }

  /**
   * Each option that was set or has a default, by key: numbers, booleans, strings and lists of
   * strings.
   */
  public Map<String, Object> effective() {
    Map<String, Object> values = new LinkedHashMap<>();
    for (SolveOption option : SolveOption.values()) {
      value(option)
          .ifPresent(v -> values.put(option.key(), v instanceof Enum<?> ? OptionText.of(v) : v));
    }
    return Collections.unmodifiableMap(values);
  }

  /** Seconds for the whole solve. */
  public double timeLimit() {
    return required(SolveOption.TIME_LIMIT, Double.class);
  }

  public double gap() {
    return required(SolveOption.GAP, Double.class);
  }

  public OptionalLong nodeLimit() {
    return value(SolveOption.NODE_LIMIT).stream().mapToLong(Long.class::cast).findAny();
  }

  public long seed() {
    return required(SolveOption.SEED, Long.class);
  }

  public int threads() {
    return required(SolveOption.THREADS, Long.class).intValue();
  }

  public Mode mode() {
    return required(SolveOption.MODE, Mode.class);
  }

  public Preset preset() {
    return required(SolveOption.PRESET, Preset.class);
  }

  public Formulation formulation() {
    return required(SolveOption.FORMULATION, Formulation.class);
  }

  public Tree tree() {
    return required(SolveOption.TREE, Tree.class);
  }

  public Survivability survivability() {
    return required(SolveOption.SURVIVABILITY, Survivability.class);
  }

  public Topology topology() {
    return required(SolveOption.TOPOLOGY, Topology.class);
  }

  public Protection protection() {
    return required(SolveOption.PROTECTION, Protection.class);
  }

  /** Whether the listener is to get a {@link Certificate}. */
  public boolean certificate() {
    return required(SolveOption.CERTIFICATE, Boolean.class);
  }

  /**
   * The problem that these options pose for an instance.
   *
   * @throws InvalidInputException if they do not suit it
   */
  public Problem problemOf(Instance instance) {
    return new Problem(instance, survivability(), topology(), on(instance).protection());
  }

  /**
   * The options in force on an instance. Where every link exists already and nothing asks for
   * strict protection, the solve is an <em>audit</em>: best effort, which lists the weak points.
   */
  public SolveOptions on(Instance instance) {
    boolean audit =
        ExistingLinks.areAll(instance)
            && Stream.of(
                    SolveOption.PROTECTION,
                    SolveOption.TOPOLOGY,
                    SolveOption.PRESET,
                    SolveOption.FORMULATION,
                    SolveOption.SEPARATORS,
                    SolveOption.HEURISTICS)
                .noneMatch(option -> toTexts().containsKey(option.key()))
            && !certificate()
            && !instance.terms().states(Term.BUDGET);
    return audit ? with(SolveOption.PROTECTION, Protection.BEST_EFFORT) : this;
  }

  /** Empty where the preset decides. */
  public Optional<CutPolicy> cutPolicy() {
    return value(SolveOption.CUT_POLICY).map(CutPolicy.class::cast);
  }

  /** Absent where the preset decides; an empty list is {@code none}. */
  public Optional<List<String>> separators() {
    return names(SolveOption.SEPARATORS);
  }

  /** Absent where the preset decides; an empty list is {@code none}. */
  public Optional<List<String>> heuristics() {
    return names(SolveOption.HEURISTICS);
  }

  public boolean uses(AlgorithmPart part) {
    return !names(SolveOption.WITHOUT).orElse(List.of()).contains(OptionText.of(part));
  }

  private Optional<List<String>> names(SolveOption option) {
    return value(option).map(list -> ((List<?>) list).stream().map(String.class::cast).toList());
  }

  private Optional<Object> value(SolveOption option) {
    return Optional.ofNullable(given.get(option)).or(option::defaultValue);
  }

  private <T> T required(SolveOption option, Class<T> type) {
    return type.cast(value(option).orElseThrow());
  }

  @Override
  public boolean equals(Object object) {
    return object instanceof SolveOptions other && effective().equals(other.effective());
  }

  @Override
  public int hashCode() {
    return effective().hashCode();
  }

  @Override
  public String toString() {
    return effective().toString();
  }
}
