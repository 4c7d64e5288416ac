package org.twinpath.format;

import static org.twinpath.format.internal.input.Messages.quote;

import java.nio.charset.Charset;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.builder.CostChanges;
import org.twinpath.format.internal.builder.LengthPrices;
import org.twinpath.format.internal.builder.NeedsBuilder;
import org.twinpath.format.internal.builder.RequirementsBuilder;
import org.twinpath.format.internal.builder.TermsBuilder;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.format.internal.input.Choices;
import org.twinpath.format.internal.input.DecimalMark;
import org.twinpath.format.internal.input.LengthUnit;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.input.Money;
import org.twinpath.format.internal.input.NeedWords;
import org.twinpath.format.internal.input.OptionNumbers;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.format.internal.streets.EntryOffers;
import org.twinpath.format.internal.streets.Streets;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;

/** Checked values of {@link ReadOption}s. Immutable. */
public final class ReadOptions {
  public static final ReadOptions DEFAULTS = new ReadOptions(Map.of());

  /** The values that each numeric option may have. */
  private static final Map<ReadOption, Range> RANGES =
      Map.ofEntries(
          range(ReadOption.COST_PER_KM, 1e-9, 1e9, "a price above 0, such as 12000"),
          range(ReadOption.DETOUR, 1, 100, "a factor from 1 to 100, such as 1.3"),
          range(ReadOption.GAP_TOLERANCE, 0, 1000, "metres from 0 to 1000"),
          range(ReadOption.STREET_MARGIN, 0, 1e7, "metres from 0, such as 5000"),
          range(ReadOption.MAX_DROP, 0, 1e7, "metres from 0, such as 800"),
          range(ReadOption.SEPARATION, 0, 1e7, "metres from 0, such as 20"),
          Map.entry(
              ReadOption.MAX_ROUTE_KM,
              new Range(
                  1e-6, 1e9, TermsBuilder.NO_LIMIT, "kilometres above 0, such as 80, or none")),
          Map.entry(
              ReadOption.BUDGET,
              new Range(
                  0, 1e15, TermsBuilder.NO_LIMIT, "an amount from 0, such as 2500000, or none")),
          range(ReadOption.CUTS_PER_1000_KM, 0, 1e6, "a number from 0, such as 4"),
          range(ReadOption.REPAIR_HOURS, 0, 8760, "hours from 0 to 8760, such as 12"),
          Map.entry(
              ReadOption.DEFAULT_COST,
              new Range(0, 1e12, ReadContext.DISTANCE, "a cost such as 1 or 2.5, or distance")),
          Map.entry(
              ReadOption.NO_LINK,
              new Range(
                  -Double.MAX_VALUE,
                  Double.MAX_VALUE,
                  ReadContext.BLANK,
                  "a number such as 999999, or blank")));

  /** The options that can change an instance without its file. */
  public static final List<ReadOption> WITHOUT_FILE =
      Stream.of(
              RequirementsBuilder.OPTIONS,
              RequirementsBuilder.LIFTING,
              NeedsBuilder.OPTIONS,
              CostChanges.OPTIONS,
              TermsBuilder.OPTIONS)
          .flatMap(List::stream)
          .toList();

  private final Map<ReadOption, String> values;

  private ReadOptions(Map<ReadOption, String> values) {
    this.values = values;
  }

  /**
   * Reads options by their keys. An empty value leaves the default.
   *
   * @throws InvalidInputException for an unknown key or a bad value
   */
  public static ReadOptions parse(Map<String, String> texts) {
    Map<ReadOption, String> values = new EnumMap<>(ReadOption.class);
    texts.forEach(
        (key, text) -> {
          ReadOption option =
              ReadOption.withKey(key)
                  .orElseThrow(
                      () -> Choices.unknown("option", key, ReadOption.class, ReadOption::key));
          if (!text.isBlank()) {
            values.put(option, checked(option, text.strip()));
          }
        });
    Optional<String> decimal = Optional.ofNullable(values.get(ReadOption.DECIMAL));
    values.replaceAll((option, text) -> checkedNumber(option, text, decimal));
    return new ReadOptions(values);
  }

  /** Whether {@link #parse} knows this key. */
  public static boolean isKey(String key) {
    return ReadOption.withKey(key).isPresent();
  }

  /** The options that were set, in a form that {@link #parse} reads back. */
  public Map<String, String> asMap() {
    Map<String, String> texts = new LinkedHashMap<>();
    values.forEach((option, text) -> texts.put(option.key(), text));
    return texts;
  }

  /**
   * Changes an instance that has already been read: its requirements, needs, terms and costs, as
   * far as these options list them.
   *
   * @throws InvalidInputException if any other option is set, since it needs the file
   */
  public Instance applyTo(Instance instance) {
    ReadContext context = newContext(InputLimits.DEFAULTS);
    return context.settled(() -> applyTo(instance, context));
  }

  /** In a context that has these options, and that is told of questions. */
  Instance applyTo(Instance instance, ReadContext context) {
    for (ReadOption option : values.keySet()) {
      if (!WITHOUT_FILE.contains(option)
          && option != ReadOption.ACCEPT
          && option != ReadOption.DECIMAL) {
        throw new InvalidInputException(
            "The option "
                + option.key()
                + " says how to read a file, and this instance"
                + " has been read already. Send the file again.");
      }
    }
    NeedsBuilder needs = new NeedsBuilder(context);
    if (NeedsBuilder.OPTIONS.stream().anyMatch(values::containsKey)) {
      for (int site = 0; site < instance.siteCount(); site++) {
        needs.state(site, instance.need(instance.clusterOf(site)));
      }
    }
    Instance asked =
        new TermsBuilder(context, new LengthPrices(context)).applyTo(needs.applyTo(instance));
    Instance offered = EntryOffers.addTo(asked, context);
    CostChanges changes = CostChanges.of(offered, context);
    changes.doubtBesideLengths(offered, context);
    RequirementsBuilder requirements = new RequirementsBuilder();
    Instance changed = requirements.applyTo(changes.applyTo(offered, context), context);
    needs.doubtIfNothingToDo(changed);
    if (!values.isEmpty()) {
      Streets.doubtMargin(changed, context);
    }
    return changed;
  }

  /** A fresh context in which to read one input with these options. */
  ReadContext newContext(InputLimits limits) {
    ReadContext context = new ReadContext(asMap(), new Limits(limits));
    context.texts(ReadOption.ACCEPT).forEach(ReadOptions::checkCode);
    return context;
  }

  private static void checkCode(String code) {
    if (Stream.of(QuestionCode.values()).map(Choices::code).noneMatch(code::equals)) {
      throw Choices.unknown("code of a question", code, QuestionCode.class, Choices::code);
    }
  }

  private static String checked(ReadOption option, String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return switch (option) {
      case FORMAT -> Choices.named(InstanceFormat.class, "format", text).id();
      case DECIMAL -> Choices.id(Choices.named(DecimalMark.class, "decimal mark", text));
      case ENCODING -> charset(text);
      case DEFAULT_NEED ->
          Choices.id(
              NeedWords.read(text)
                  .filter(need -> !need.isSource())
                  .orElseThrow(() -> bad(option, text, NeedWords.EXPECTED)));
      case CLUSTERS -> {
        boolean count = text.matches("\\d{1,9}") && Integer.parseInt(text) >= Instance.MIN_CLUSTERS;
        if (!count && !lower.equals(ReadContext.SINGLETONS)) {
          throw bad(option, text, "a whole number from 3, or singletons");
        }
        yield lower;
      }
      case DEFAULT_COST, NO_LINK, MAX_ROUTE_KM, BUDGET -> lower;
      case NEW_LINKS -> {
        if (!text.matches("0*[1-9]\\d{0,2}")) {
          throw bad(option, text, "a whole number from 1 to 999");
        }
        yield text;
      }
      case MAX_HOPS -> {
        if (!lower.matches("0*[1-9]\\d{0,8}|" + TermsBuilder.NO_LIMIT)) {
          throw bad(option, text, "a whole number from 1, or none");
        }
        yield lower;
      }
      case EXISTING_COSTS -> oneOf(option, lower, "charged", "waived");
      case LENGTH_UNIT -> Choices.id(Choices.named(LengthUnit.class, "unit of length", text));
      case ALL_PAIRS -> oneOf(option, lower, "true", "false");
      case HOMING -> oneOf(option, lower, "dual", "single");
      case ENTRIES -> oneOf(option, lower, "1", "2");
      case CROSSINGS -> oneOf(option, lower, "join", "apart");
      case HIDDEN -> oneOf(option, lower, "read", "skip");
      case POLYGONS -> oneOf(option, lower, "sites", "skip");
      case MATRIX_ZERO -> oneOf(option, lower, "none", "free");
      case CRS ->
          Crs.parse(text)
              .map(known -> text)
              .orElseThrow(
                  () ->
                      bad(
                          option,
                          text,
                          "a known code such as EPSG:25832, a PROJ string, or plane"));
      case CURRENCY -> {
        if (!Money.isLabel(text)) {
          throw bad(option, text, "a short label such as EUR");
        }
        yield text;
      }
      default -> text;
    };
  }

  private static String checkedNumber(ReadOption option, String text, Optional<String> decimal) {
    Range range = RANGES.get(option);
    if (range == null || text.equals(range.word)) {
      return text;
    }
    List<Double> readings =
        OptionNumbers.readings(text, decimal).stream()
            .filter(value -> value >= range.least && value <= range.most)
            .toList();
    if (readings.isEmpty()) {
      throw bad(option, text, range.expected);
    }
    // A text with two readings stays as it is, and raises its question with those of the files.
    return readings.size() == 1 ? OptionNumbers.plain(readings.get(0)) : text;
  }

  /**
   * The text of an option whose value a program wrote, and so has a decimal point. No decimal mark
   * can change the meaning of that text.
   */
  static String withDecimalPoint(String key, String value) {
    return ReadOption.withKey(key).filter(RANGES::containsKey).isPresent()
        ? OptionNumbers.unambiguous(value)
        : value;
  }

  /** The numbers from {@code least} to {@code most}, and a word that may stand in their place. */
  private record Range(double least, double most, String word, String expected) {}

  private static Map.Entry<ReadOption, Range> range(
      ReadOption option, double least, double most, String expected) {
    return Map.entry(option, new Range(least, most, "", expected));
  }

  private static String oneOf(ReadOption option, String text, String first, String second) {
    if (!text.equals(first) && !text.equals(second)) {
      throw bad(option, text, first + " or " + second);
    }
    return text;
  }

  private static String charset(String name) {
    try {
      return Charset.forName(name).name();
    } catch (IllegalArgumentException unknown) {
      throw bad(ReadOption.ENCODING, name, "a character set such as UTF-8 or windows-1250");
    }
  }

  private static InvalidInputException bad(ReadOption option, String text, String expected) {
    return new InvalidInputException(
        "The option " + option.key() + " is " + quote(text) + ". It must be " + expected + ".");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ReadOptions options && values.equals(options.values);
  }

  @Override
  public int hashCode() {
    return asMap().hashCode();
  }

  @Override
  public String toString() {
    return asMap().toString();
  }
}
