package org.twinpath;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.twinpath.format.ReadOption;
import org.twinpath.solver.SolveOption;

/** Checks the links of the manual, and the lists in it that the code decides. */
class ManualTest {
  private static final Path DOCS = Path.of("docs");
  private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```.*?^```");
  private static final Pattern RELATIVE_LINK = Pattern.compile("]\\((?!https?:)([^)]*)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  /** {@code -Drewrite=true} writes the table into the page. */
  @Test
  void theTableOfOptionsIsThatOfTheCode() throws IOException {
    StringBuilder table = new StringBuilder("| Option | Meaning |\n|---|---|\n");
    for (SolveOption option : SolveOption.values()) {
      String byDefault = option.defaultText().map(" The default is `%s`."::formatted).orElse("");
      table.append("| `%s` | %s.%s |\n".formatted(option.key(), option.meaning(), byDefault));
    }
    Stream.of(ReadOption.values())
        .map(option -> "| `%s` | %s |\n".formatted(option.key(), option.meaning()))
        .sorted()
        .forEach(table::append);
    Path page = DOCS.resolve("options.md");
    String expected = Files.readString(page).replaceFirst("(?ms)^\\|.*", "") + table;
    if (Boolean.getBoolean("rewrite")) {
      Files.writeString(page, expected);
    }

    assertThat(page).as("the page that -Drewrite=true writes").content().isEqualTo(expected);
  }

  @Test
  void theLibrarysPageListsThePromisedTypes() throws IOException {
    String promise = Files.readString(Path.of(".ci/release/promised-types.txt"));
    List<String> promised =
        promise
            .substring(0, promise.indexOf("\n\n"))
            .lines()
            .filter(line -> !line.startsWith("#") && !line.contains("$"))
            .toList();
    String section =
        Files.readString(DOCS.resolve("library.md"))
            .split("## The promised types")[1]
            .split("##")[0];
    Stream<String> listed =
        matches(Pattern.compile("(?m)^\\| (`.*)"), section)
            .map(row -> matches(Pattern.compile("`(\\w+)`"), row).toList())
            .flatMap(names -> names.stream().skip(1).map(type -> names.get(0) + "." + type));

    assertThat(listed).containsExactlyInAnyOrderElementsOf(promised);
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(DOCS)) {
      return Stream.concat(Stream.of(Path.of("README.md"), Path.of("CHANGELOG.md")), files)
          .filter(file -> file.toString().endsWith(".md"))
          .toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pages")
  void everyRelativeLinkResolves(Path page) throws IOException {
    assertThat(matches(RELATIVE_LINK, prose(page)))
        .allSatisfy(
            link -> {
              String[] parts = link.split("#", 2);
              Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
              assertThat(target).exists();
              if (parts.length == 2) {
                assertThat(matches(HEADING, prose(target)).map(ManualTest::anchor))
                    .contains(parts[1]);
              }
            });
  }

  private static String prose(Path page) throws IOException {
    return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
  }

  /** The first group of each match. */
  private static Stream<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1));
  }

  /** The anchor that GitHub gives a heading. */
  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("(?U)[^\\w -]", "").replace(' ', '-');
  }
}
