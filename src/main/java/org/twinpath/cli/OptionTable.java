package org.twinpath.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinpath.format.ReadOption;
import org.twinpath.solver.AlgorithmPart;
import org.twinpath.solver.Catalog;
import org.twinpath.solver.CatalogListing;
import org.twinpath.solver.SolveOption;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Options of the API as flags in kebab case, so that the two can never drift apart. */
final class OptionTable {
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
            .type(String.class)
            .paramLabel("VALUE")
            .order(flags.size())
            .description(meaning.replace("%", "%%"))
            .build());
  }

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
          String text = flag.getValue();
          if (text != null) {
            texts.put(key, text);
          }
        });
    return texts;
  }
}
