package org.twinpath.solver;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Protection;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;
import org.twinpath.solver.SolveOptions.CutPolicy;
import org.twinpath.solver.SolveOptions.Formulation;
import org.twinpath.solver.SolveOptions.Mode;
import org.twinpath.solver.SolveOptions.Preset;
import org.twinpath.solver.internal.state.OptionText;

/** The table of solver options: key, default, meaning and the values allowed. */
@SuppressWarnings("ImmutableEnumChecker") // The parsers are pure functions.
public enum SolveOption {
  TIME_LIMIT("timeLimit", "300", "Seconds for the whole solve", OptionText::seconds),
  GAP("gap", "0", "Stop at this relative gap; 0.01 is 1 %", OptionText::fraction),
  NODE_LIMIT(
      "nodeLimit",
      null,
      "Stop after this many branch-and-bound nodes; 1 stops after the root",
      OptionText.whole(1, Long.MAX_VALUE)),
  SEED(
      "seed",
      "0",
      "With one thread and no limit reached, the same seed gives the same network",
      OptionText.whole(Long.MIN_VALUE, Long.MAX_VALUE)),
  THREADS("threads", "1", "Cores that the solve may use", OptionText.whole(1, 1024)),
  MODE(
      "mode",
      "exact",
      "exact proves the optimum, and heuristic only searches for a good network",
      OptionText.oneOf(Mode.class)),
  SURVIVABILITY(
      "survivability",
      "site",
      "The failure to survive: site for the loss of any one site or link, or link for a link only",
      OptionText.oneOf(Survivability.class)),
  TOPOLOGY(
      "topology",
      "any",
      "The shape of the network: any, or ring for a single cycle",
      OptionText.oneOf(Topology.class)),
  PRESET(
      "preset",
      "default",
      "default, or thesis for Coelho's algorithm with its parameters",
      OptionText.oneOf(Preset.class)),
  FORMULATION(
      "formulation",
      "cutset",
      "The integer program: cutset, or the thesis's dcut or flow",
      OptionText.oneOf(Formulation.class)),
  SEPARATORS(
      "separators",
      null,
      "The families of cuts to use in place of the preset's, by name, or none",
      OptionText::names),
  CUT_POLICY(
      "cutPolicy",
      null,
      "Which violated cuts enter the LP: all, most-violated or orthogonal",
      OptionText.oneOf(CutPolicy.class)),
  HEURISTICS(
      "heuristics",
      null,
      "The heuristics to use in place of the preset's, by name, or none",
      OptionText::names),
  WITHOUT(
      "without",
      null,
      "Parts of the default algorithm to switch off, to measure their effect",
      OptionText.someOf(AlgorithmPart.class)),
  PROTECTION(
      "protection",
      "strict",
      "strict, or best-effort to accept the failures that no network could survive",
      OptionText.oneOf(Protection.class)),
  CERTIFICATE(
      "certificate",
      "false",
      "true keeps a proof of the result that anyone can check",
      OptionText::yesOrNo),
  TREE(
      "tree",
      "own",
      "Who runs the search tree below the root: own for Twinpath's branch-and-cut, or scip",
      OptionText.oneOf(SolveOptions.Tree.class));

  private final String key;
  private final @Nullable String defaultText;
  private final String meaning;
  private final Function<String, Object> parser;

  SolveOption(
      String key, @Nullable String defaultText, String meaning, Function<String, Object> parser) {
    this.key = key;
    this.defaultText = defaultText;
    this.meaning = meaning;
    this.parser = parser;
  }

  /**
   * The option with this key.
   *
   * @throws InvalidInputException if there is none
   */
  public static SolveOption named(String key) {
    for (SolveOption option : values()) {
      if (option.key.equals(key)) {
        return option;
      }
    }
    String keys = Arrays.stream(values()).map(SolveOption::key).collect(Collectors.joining(", "));
    throw new InvalidInputException(
        "Unknown option \"" + key + "\". The options are " + keys + ".");
  }

  /** A constant as an option's value: {@code first-order} for {@code FIRST_ORDER}. */
  public static String spelling(Enum<?> constant) {
    return OptionText.of(constant);
  }

  /** The name in the API, in camel case. */
  public String key() {
    return key;
  }

  /** Absent where there is no limit or the preset decides. */
  public Optional<String> defaultText() {
    return Optional.ofNullable(defaultText);
  }

  public String meaning() {
    return meaning;
  }

  Optional<Object> defaultValue() {
    return defaultText().map(this::parse);
  }

  Object parse(String text) {
    try {
      return parser.apply(text.strip());
    } catch (InvalidInputException expected) {
      throw new InvalidInputException(
          "Option " + key + " is \"" + text + "\" but must be " + expected.getMessage() + ".",
          expected);
    }
  }
}
