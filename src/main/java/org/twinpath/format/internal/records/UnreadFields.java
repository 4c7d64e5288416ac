package org.twinpath.format.internal.records;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.builder.InstanceBuilder;
import org.twinpath.format.internal.builder.TermsBuilder;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.entry.Flags;
import org.twinpath.format.internal.geo.FeatureGeometry;
import org.twinpath.format.internal.input.DecimalMark;
import org.twinpath.format.internal.input.Denomination;
import org.twinpath.format.internal.input.LengthUnit;
import org.twinpath.format.internal.input.NamedUnit;
import org.twinpath.format.internal.input.Names;
import org.twinpath.format.internal.input.NeedWords;
import org.twinpath.format.internal.input.NumberReader;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.Term;

/**
 * Asks about each field that was not read and could change the design or its cost, as its name or
 * its values show. The option {@code unusedFields} answers any such question.
 */
public final class UnreadFields {
  private static final Pattern MONEY_WORD =
      Pattern.compile(
          ".*(costs?|prices?|kosten|preis)|capex|opex|budget|tariffs?|fees?|rent|invest(ment)?|expenses?|prix|co[uû]ts?|c[ou]st[eio]s?|precios?|prezz[oi]|koszty?|cena|k?(eur|usd|gbp)|euros?|dollars?");

  /** Words for a mark that only "required", "forbidden" or a need can give. */
  private static final Pattern MARK_WORD =
      Pattern.compile("mandatory|must|exclu.*|banned|prohibit.*|protect.*|optional|redundan.*");

  /** Names of a field that says whether a site or a link counts at all. */
  private static final Pattern SWITCH =
      Pattern.compile("(is)?(active|enabled|included?|used?|inuse|inservice|inscope)");

  private static final Pattern IMPORTANCE_WORD = Pattern.compile("priority|weight|criticality");
  private static final Pattern RISK_WORD = Pattern.compile("risks?\\d*|sr[lg]gs?\\d*|srg|hazards");
  private static final Pattern BUILT_WORD = Pattern.compile("exist.*|built|new");
  private static final Pattern ANGLE_PART =
      Pattern.compile("(lat|lo?ng?)(itude)?(m|min|minutes?|s|sec|seconds?)");

  private final UnusedFields unused;
  private final FieldNames names;
  private final ReadContext context;
  private final String owners;

  private UnreadFields(UnusedFields unused, FieldNames names, ReadContext context, String owners) {
    this.unused = unused;
    this.names = names;
    this.context = context;
    this.owners = owners;
  }

  static void ofSites(UnusedFields unused, FieldNames names, InstanceBuilder builder) {
    UnreadFields fields = new UnreadFields(unused, names, builder.context(), "sites");
    for (UnusedFields.Sample field : unused.samples()) {
      fields.askAboutSites(field, builder);
    }
  }

  public static void ofLinks(UnusedFields unused, FieldNames names, ReadContext context) {
    unused.samples().forEach(new UnreadFields(unused, names, context, "links")::askAboutLinks);
  }

  private void askAboutSites(UnusedFields.Sample field, InstanceBuilder builder) {
    String name = field.name();
    if (!context.isSet(ReadOption.NEED_FIELD) && holdsNeeds(field)) {
      ask(
          field,
          "seems to hold their needs",
          OfferedAnswer.of("read it as the need", ReadOption.NEED_FIELD, name));
    } else if (!context.isSet(ReadOption.OPENING_COST_FIELD) && holdsMoney(field)) {
      ask(
          field,
          "holds amounts of money",
          OfferedAnswer.of(
              "read it as the cost of opening a site", ReadOption.OPENING_COST_FIELD, name));
    } else if (mayHoldClusters(name, builder)) {
      context.ask(
          QuestionCode.CLUSTERS,
          "The sites' "
              + quote(name)
              + " puts several sites together. They may be alternatives, or merely of one kind or district.",
          OfferedAnswer.of("treat each site by itself", ReadOption.UNUSED_FIELDS, name),
          OfferedAnswer.of(
              "build only one site for each of its values", ReadOption.CLUSTER_FIELD, name));
    } else if (holdsRisks(field)) {
      askAboutRisks(field);
    } else if (Stream.of(
            Field.HOMING, Field.SEPARATION, Field.MAX_ROUTE_KM, Field.MAX_HOPS, Field.ENTRY_OF)
        .anyMatch(term -> !unused.has(term) && isCalled(name, term))) {
      ask(
          field,
          "seems to state what only the fields homing, separation, maxRouteKm, maxHops and entryOf do");
    } else if (mayHoldImportances(field, builder)) {
      ask(
          field,
          "may say what protecting each is worth under the budget",
          OfferedAnswer.of(
              "read it as the importance, where more counts for more",
              ReadOption.IMPORTANCE_FIELD,
              name));
    } else if (isPartOfAngle(field, builder)) {
      ask(
          field,
          "seems to be part of their latitude or longitude. Write each as one value, such as -9.14 or 9 8 24 W");
    } else if (!context.isSet(ReadOption.CRS) && namesSystem(field)) {
      ask(
          field,
          "seems to name their coordinate system, which must be one for all",
          OfferedAnswer.of("name that system", ReadOption.CRS, OfferedAnswer.TO_FILL_IN));
    } else if (unused.has(Field.OPENING_COST) && holdsCurrencies(field)) {
      askAboutCurrencies(field);
    } else if (holdsMarks(field)) {
      ask(
          field,
          "seems to mark some of them, which only the fields required, forbidden and need do");
    } else if (isStatus(field) && field.values().size() > 1) {
      ask(
          field,
          "tells them apart by their state. Remove any that are gone, or list them in forbiddenSites");
    }
  }

  private void askAboutLinks(UnusedFields.Sample field) {
    String name = field.name();
    boolean chosen =
        Stream.of(ReadOption.COST_FIELD, ReadOption.COST_PER_KM_FIELD, ReadOption.DEFAULT_COST)
            .anyMatch(context::isSet);
    if (!chosen && holdsMoney(field)) {
      ask(
          field,
          "holds amounts of money",
          OfferedAnswer.of("read it as a link's whole cost", ReadOption.COST_FIELD, name),
          OfferedAnswer.of("read it as a price per kilometre", ReadOption.COST_PER_KM_FIELD, name));
    } else if (holdsMarks(field)) {
      ask(field, "seems to mark some of them, which only the fields required and forbidden do");
    } else if (holdsRisks(field)) {
      askAboutRisks(field);
    } else if (!unused.has(Field.EXISTING) && tellsWhatExists(field)) {
      context.ask(
          QuestionCode.EXISTING,
          cause(field, "may say which of them exist"),
          LinkStatus.answers(name, field.values(), context));
    } else if (holdsCurrencies(field)) {
      askAboutCurrencies(field);
    } else if (!unused.has(Field.LENGTH_UNIT)
        && unused.has(Field.LENGTH)
        && most(field, text -> LengthUnit.named(text).isPresent())) {
      ask(
          field,
          "seems to hold the unit of each length, which only a field called length_unit does");
    } else if (!unused.has(Field.GEOMETRY) && all(field, FeatureGeometry::isWkt)) {
      ask(field, "holds geometries, which are read only from a field called geometry or WKT");
    }
  }

  private boolean mayHoldImportances(UnusedFields.Sample field, InstanceBuilder builder) {
    return context
            .option(ReadOption.BUDGET)
            .filter(text -> !text.equals(TermsBuilder.NO_LIMIT))
            .isPresent()
        && (isCalled(field.name(), Field.IMPORTANCE) || hasWord(field.name(), IMPORTANCE_WORD))
        && !names.means(field.name(), Field.IMPORTANCE)
        && builder.sites().stream().noneMatch(site -> site.terms().states(Term.IMPORTANCE));
  }

  private boolean holdsRisks(UnusedFields.Sample field) {
    return !context.isSet(ReadOption.RISKS_FIELD) && hasWord(field.name(), RISK_WORD);
  }

  private void askAboutRisks(UnusedFields.Sample field) {
    ask(
        field,
        "may name the risks that they share",
        OfferedAnswer.of("read it as the names of risks", ReadOption.RISKS_FIELD, field.name()));
  }

  private boolean holdsNeeds(UnusedFields.Sample field) {
    return most(field, text -> text.length() > 5 && NeedWords.read(text).isPresent())
        || Names.resembles(Field.plain(field.name()), "need")
        || (isCalled(field.name(), Field.NEED)
            && field.values().stream().anyMatch(text -> NeedWords.read(text).isPresent()));
  }

  public static boolean isNamedAsMoney(String name) {
    NamedUnit unit = NamedUnit.of(name);
    return hasWord(name, MONEY_WORD)
        || Stream.of("cost", "price", "openingcost")
            .anyMatch(known -> Names.resembles(Field.plain(name), known))
        || (name.matches("(?s).*[(\\[\\p{Sc}].*")
            && unit.money().filter(money -> !money.currency().isEmpty()).isPresent());
  }

  private static boolean holdsMoney(UnusedFields.Sample field) {
    boolean named =
        isNamedAsMoney(field.name())
            || Field.plain(field.name()).equals("rate")
            || all(
                field,
                text ->
                    Stream.of(text.split("[\\d\\h.,]+", 3)).anyMatch(Denomination::isSignOrCode));
    return field.values().stream()
        .filter(text -> text.matches("(?s).{0,40}[1-9].{0,40}"))
        .anyMatch(
            text ->
                (named || text.matches("(?s).*\\p{Sc}.*"))
                    && (NumberReader.isMoney(text) || DecimalMark.fitsEither(text)));
  }

  private boolean mayHoldClusters(String name, InstanceBuilder builder) {
    if (unused.has(Field.CLUSTER)
        || context.isSet(ReadOption.CLUSTERS)
        || !(names.means(name, Field.GROUP) || isCalled(name, Field.CLUSTER))) {
      return false;
    }
    Set<String> seen = new HashSet<>();
    return builder.details().sites().values().stream()
        .map(site -> site.getOrDefault(name, ""))
        .anyMatch(value -> !value.isEmpty() && !seen.add(Names.fold(value)));
  }

  /** Minutes or seconds, or the letters of hemispheres beside coordinates that have no sign. */
  private static boolean isPartOfAngle(UnusedFields.Sample field, InstanceBuilder builder) {
    int letter = Field.plain(field.name()).contains("hemis") ? 1 : Integer.MAX_VALUE;
    String letters =
        field.values().stream()
            .map(
                text -> text.substring(0, Math.min(letter, text.length())).toUpperCase(Locale.ROOT))
            .distinct()
            .sorted()
            .collect(Collectors.joining());
    boolean west = letters.matches("E?W");
    boolean unsigned =
        (west || letters.matches("N?S"))
            && builder.positions().stream()
                .allMatch(at -> at.geographic() && (west ? at.x() : at.y()) >= 0);
    return unsigned
        || (ANGLE_PART.matcher(Field.plain(field.name())).matches()
            && field.values().stream().anyMatch(text -> NumberReader.small(text) > 0));
  }

  private static boolean holdsMarks(UnusedFields.Sample field) {
    String name = field.name();
    boolean named =
        isCalled(name, Field.REQUIRED)
            || isCalled(name, Field.FORBIDDEN)
            || hasWord(name, MARK_WORD);
    boolean misspelt =
        Stream.of("required", "forbidden")
            .anyMatch(known -> Names.resembles(Field.plain(name), known));
    return (hasWord(name, MARK_WORD) && field.values().size() > 1)
        || field.values().stream()
            .anyMatch(
                text ->
                    text.matches("(?i)required|forbidden")
                        || (named && Flags.read(text).orElse(misspelt)));
  }

  /** One state for all links says nothing, unless it is that they exist or are gone. */
  private boolean tellsWhatExists(UnusedFields.Sample field) {
    boolean surely = isCalled(field.name(), Field.EXISTING);
    boolean flags =
        (surely || hasWord(field.name(), BUILT_WORD))
            && field.values().stream().anyMatch(text -> Flags.read(text).orElse(surely));
    return flags
        || (isStatus(field) && field.values().size() > 1)
        || (!unused.areOfds()
            && field.values().stream()
                .anyMatch(
                    text ->
                        text.equalsIgnoreCase("existing")
                            || LinkStatus.ofCode(text)
                                .filter(
                                    kind ->
                                        kind != LinkStatus.Kind.NEW || field.values().size() > 1)
                                .isPresent()));
  }

  private boolean isStatus(UnusedFields.Sample field) {
    return !unused.areOfds()
        && (isCalled(field.name(), Field.STATUS)
            || (SWITCH.matcher(Field.plain(field.name())).matches()
                && all(field, text -> Flags.read(text).isPresent())));
  }

  /** Whether a name, or a word of it, is the field's first name or a near miss of that. */
  private static boolean isCalled(String name, Field field) {
    String known = field.names().get(0);
    return Stream.concat(Stream.of(Field.plain(name)), Names.words(name).stream())
        .anyMatch(word -> Names.resembles(word, known));
  }

  private static boolean hasWord(String name, Pattern word) {
    return Names.words(name).stream().anyMatch(word.asMatchPredicate());
  }

  private boolean namesSystem(UnusedFields.Sample field) {
    String name = Field.plain(field.name());
    return unused.has(Field.X)
        && !unused.has(Field.LATITUDE)
        && (name.matches("crs|srs|srid|epsg(code)?|utmzone")
            || (name.equals("zone")
                && field.values().size() > 1
                && all(field, text -> text.matches("[1-6]\\d[C-X]?"))));
  }

  /** The field called currency is read with each amount. */
  private boolean holdsCurrencies(UnusedFields.Sample field) {
    return !names.means(field.name(), Field.CURRENCY)
        && all(field, text -> text.matches("[A-Z]{3}|\\p{Sc}") && Denomination.isSignOrCode(text))
        && (field.values().size() > 1
            || context
                .option(ReadOption.CURRENCY)
                .filter(label -> !field.values().contains(label))
                .isPresent());
  }

  private void askAboutCurrencies(UnusedFields.Sample field) {
    ask(field, "seems to hold the currency of each amount, and Twinpath converts none");
  }

  private static boolean most(UnusedFields.Sample field, Predicate<String> test) {
    return 2 * field.values().stream().filter(test).count() >= field.values().size();
  }

  private static boolean all(UnusedFields.Sample field, Predicate<String> test) {
    return field.values().stream().allMatch(test);
  }

  private void ask(UnusedFields.Sample field, String finding, OfferedAnswer... readings) {
    context.ask(
        QuestionCode.UNREAD_FIELD,
        cause(field, finding),
        Stream.concat(Stream.of(readings), Stream.of(OfferedAnswer.unused(field.name())))
            .toArray(OfferedAnswer[]::new));
  }

  private String cause(UnusedFields.Sample field, String finding) {
    return "%s: the field %s of the %s was not read, but %s."
        .formatted(field.place(), quote(field.name()), owners, finding);
  }
}
