package org.twinpath.cli;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinpath.format.ReadOption;
import org.twinpath.model.InvalidInputException;
import org.twinpath.solver.AlgorithmPart;
import org.twinpath.solver.Catalog;
import org.twinpath.solver.CatalogListing;
import org.twinpath.solver.SolveOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Options of the API as flags in kebab case, so that the two can never drift apart. */
@Command
final class OptionTable {
  /** Each question's answer adds to these lists, so their flags may be given several times. */
  private static final Set<String> REPEATABLE =
      Set.of(ReadOption.UNUSED_FIELDS.key(), ReadOption.ACCEPT.key());

  private final String heading;
  private final Map<String, OptionSpec> flags = new LinkedHashMap<>();

  private OptionTable(String heading) {
    this.heading = heading;
  }

  static OptionTable solving(SolveOption... options) {
    OptionTable table = new OptionTable("Solving");
    for (SolveOption option : options) {
      String usual = option.defaultText().map(text -> " (default: " + text + ")").orElse("");
      table.add(option.key(), option.meaning() + usual + names(option) + ".");
    }
    return table;
  }

  /** The names that an option lists, apart from those of plug-ins. */
  private static String names(SolveOption option) {
    Stream<String> names =
        switch (option) {
          case SEPARATORS ->
              Catalog.builtIn().listing().separators().stream().map(CatalogListing.Entry::name);
          case HEURISTICS ->
              Catalog.builtIn().listing().heuristics().stream().map(CatalogListing.Entry::name);
          case WITHOUT -> Stream.of(AlgorithmPart.values()).map(SolveOption::spelling);
          default -> Stream.empty();
        };
    String list = names.collect(Collectors.joining(", "));
    return list.isEmpty() ? "" : ". The names are " + list;
  }

  static OptionTable reading(ReadOption... leftOut) {
    OptionTable table = new OptionTable("Reading the instance");
    Stream.of(ReadOption.values())
        .filter(option -> !List.of(leftOut).contains(option))
        .forEach(option -> table.add(option.key(), option.meaning()));
    return table;
  }

  /** {@code --time-limit} for {@code timeLimit}. */
  static String flag(String key) {
    return "--" + key.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
  }

  private void add(String key, String meaning) {
    flags.put(
        key,
        OptionSpec.builder(flag(key))
            .type(REPEATABLE.contains(key) ? String[].class : String.class)
            .paramLabel("VALUE")
            .order(flags.size())
            .description(meaning.replace("%", "%%"))
            .build());
  }

  @Spec
  void addTo(CommandSpec command) {
    ArgGroupSpec.Builder group =
        ArgGroupSpec.builder().heading("%n" + heading + ":%n").validate(false).exclusive(false);
    flags.values().forEach(group::addArg);
    command.addArgGroup(group.build());
  }

  /** The values that the user gave, by their keys in the API. */
  Map<String, String> given() {
    Map<String, String> texts = new LinkedHashMap<>();
    flags.forEach(
        (key, flag) -> {
          Object value = flag.getValue();
          if (value != null) {
            texts.put(key, value instanceof String[] lists ? united(lists) : (String) value);
          }
        });
    return texts;
  }

  /** One list with the items of all. Each has commas between its items, or is JSON. */
  private static String united(String[] lists) {
    if (lists.length == 1) {
      return lists[0];
    }
    JsonMapper json = JsonMapper.shared();
    Set<String> items = new LinkedHashSet<>();
    for (String list : lists) {
      try {
        Collections.addAll(
            items,
            list.startsWith("[")
                ? json.readValue(list, String[].class)
                : list.strip().split("\\s*,\\s*"));
      } catch (JacksonException malformed) {
        throw new InvalidInputException(list + " is not a JSON list of texts.", malformed);
      }
    }
    items.remove("");
    return json.writeValueAsString(items);
  }
}
