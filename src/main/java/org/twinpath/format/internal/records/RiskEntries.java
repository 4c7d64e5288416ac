package org.twinpath.format.internal.records;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.entry.Blanks;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.entry.Nested;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;

/** Reads the names of the shared risks that sites and links state. */
public final class RiskEntries {
  /** A list as JSON, Python, PostgreSQL or GDAL writes it into a cell. */
  private static final Pattern LIST = Pattern.compile("(?s)\\[(.*)]|\\{(.*)}|\\(\\d+:(.*)\\)");

  private static final Pattern ITEM = Pattern.compile("\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^,]++))");

  /** A grade or a score says how great a risk is, and not what shares it. */
  private static final Pattern GRADE =
      Pattern.compile(
          "(?i)(very )?(low|high)|medium|moderate|severe|critical|yes|true|\\d*[.,]\\d*[1-9]\\d*|\\d+ ?%");

  private static final Pattern NO_RISK = Pattern.compile("(?i)none|no|false");

  private final ReadContext context;
  private final FieldNames names;
  private final Map<String, String> shared = new HashMap<>();
  private boolean asked;

  public RiskEntries(ReadContext context, FieldNames names) {
    this.context = context;
    this.names = names;
  }

  /** The risks of an entry, each once and in rising order. */
  public List<String> of(Entry entry) {
    String field = names.find(entry.names(), Field.RISKS).orElse(null);
    if (field == null) {
      return List.of();
    }

    List<String> risks =
        items(entry, field)
            .map(item -> Messages.printable(item).strip().replaceAll("\\h+", " "))
            .filter(
                name ->
                    !Blanks.isBlank(name)
                        && !Blanks.isDash(name)
                        && !NO_RISK.matcher(name).matches())
            .distinct()
            .sorted()
            .map(name -> shared.computeIfAbsent(name, first -> checked(first, entry, field)))
            .toList();
    context.limits().memory().objects((long) Long.BYTES * risks.size());
    return risks;
  }

  private Stream<String> items(Entry entry, String field) {
    if (entry.nested(field).isPresent()) {
      return entry
          .nested(field)
          .flatMap(Nested::list)
          .orElseThrow(
              () -> fault(entry.place(), quote(field) + " must be a list of at most 10,000 names."))
          .stream();
    }
    String text = entry.text(field).strip();
    Matcher list = LIST.matcher(text);
    if (list.matches()) {
      return ITEM.matcher(firstGroup(list)).results().map(RiskEntries::firstGroup);
    }
    if (!asked && text.matches("(?s)[^;]*[,|][^;]*") && !GRADE.matcher(text).matches()) {
      asked = true;
      context.doubt(
          QuestionCode.RISKS,
          "%s: %s is %s, which may be one risk or several. Part the names of several by semicolons."
              .formatted(entry.place(), quote(field), quote(text)),
          "take it as the name of one risk");
    }
    return Stream.of(text.split("[;\\r\\n]"));
  }

  private static String firstGroup(MatchResult match) {
    return IntStream.rangeClosed(1, match.groupCount())
        .mapToObj(match::group)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse("");
  }

  private String checked(String name, Entry entry, String field) {
    context.limits().checkName(name, () -> entry.place() + ": the risk");
    boolean score = Field.plain(field).equals("risk") && name.matches("\\d{1,3}");
    if (!asked && !names.isChosen(field, Field.RISKS) && (score || GRADE.matcher(name).matches())) {
      asked = true;
      context.ask(
          QuestionCode.RISKS,
          "%s: %s is %s, which looks like a grade. As the name of a risk, it would make all that have this value fail together."
              .formatted(entry.place(), quote(field), quote(name)),
          OfferedAnswer.unused(field),
          OfferedAnswer.of("read its values as the names of risks", ReadOption.RISKS_FIELD, field));
    }
    return name;
  }
}
