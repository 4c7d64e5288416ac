package org.twinpath.format.internal.records;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.input.Names;
import org.twinpath.format.internal.input.NumberReader;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.InvalidInputException;

/** Asks about links whose costs would be mixed with lengths, or taken from the wrong field. */
final class CostEvidence {
  private static final Pattern LIKE_LENGTH = Pattern.compile(".*(leng|distan).*|dist.{0,3}|.*km");

  private static final OfferedAnswer NO_LINK =
      OfferedAnswer.of("leave such links out", ReadOption.NO_LINK, ReadContext.BLANK);

  private final ReadContext context;
  private final FieldNames names;
  private final UnusedFields unused;
  private final Set<String> seenOnLines = new HashSet<>();
  private final Set<String> seenOnStraightLinks = new HashSet<>();
  private @Nullable String costName;
  private @Nullable String otherName;
  private @Nullable String firstUnpriced;
  private @Nullable String firstMeasured;
  private @Nullable String firstWithoutLength;
  private boolean hasWordForBlank;
  private boolean measuresLines;
  private boolean statesLengths;
  private boolean statesCosts;
  private boolean statesPrices;
  private boolean allOne = true;
  private boolean askedAboutField;

  CostEvidence(ReadContext context, FieldNames names, UnusedFields unused) {
    this.context = context;
    this.names = names;
    this.unused = unused;
  }

  /** Whether existing links are free whatever they state. */
  boolean waivesCosts() {
    return context.option(ReadOption.EXISTING_COSTS).filter("waived"::equals).isPresent();
  }

  void noteStated(Entry link, String name, double cost, boolean existing, Course course) {
    statesCosts = true;
    allOne &= cost == 1;
    noteName(link, name);
    if (existing && cost > 0 && !context.isSet(ReadOption.EXISTING_COSTS)) {
      context.ask(
          QuestionCode.EXISTING,
          link.place()
              + ": the link exists but states a cost, which may be a rent or what it once cost to build.",
          OfferedAnswer.of("use existing links for nothing", ReadOption.EXISTING_COSTS, "waived"),
          OfferedAnswer.of("charge what they state", ReadOption.EXISTING_COSTS, "charged"));
    }
    doubtZero(link, name, cost, existing, course);
  }

  /** A stated length serves as the cost. */
  void noteStatedLength(Entry link, String name) {
    allOne = false;
    firstUnpriced = firstUnpriced == null ? link.place() : firstUnpriced;
    noteName(link, name);
  }

  void noteOwnPrice(Entry link, double price, boolean existing, Course course) {
    statesPrices = true;
    doubtZero(
        link, names.find(link.names(), Field.COST_PER_KM).orElseThrow(), price, existing, course);
  }

  /** A GIS writes 0 where a field of numbers is left blank. */
  private void doubtZero(Entry link, String name, double cost, boolean existing, Course course) {
    if (cost == 0 && !existing && course.drawn() > 0 && !context.isSet(ReadOption.NO_LINK)) {
      context.doubt(
          QuestionCode.ZERO_COST,
          link.place()
              + ": the link's "
              + quote(name)
              + " is 0, though it is drawn with a length and not marked as existing. A GIS also writes 0 for a blank.",
          "use such links for nothing",
          OfferedAnswer.of("price all links by their length", ReadOption.UNUSED_FIELDS, name));
    }
  }

  /** A link that has no cost states its length. */
  void noteLength() {
    statesLengths = true;
  }

  /** Asks about a link that cannot be measured, if it leaves blank what other links state. */
  boolean asksAboutBlank(Entry link) {
    String name =
        names
            .find(link.names(), Field.COST)
            .or(() -> names.find(link.names(), Field.LENGTH))
            .orElse(costName);
    if (name != null) {
      context.ask(
          QuestionCode.NO_LINK,
          link.place()
              + ": the link has no "
              + quote(name)
              + ", and its ends have no coordinates. That may mean that there is no route.",
          NO_LINK,
          OfferedAnswer.of(
              "give such links one cost", ReadOption.DEFAULT_COST, OfferedAnswer.TO_FILL_IN));
    }
    return name != null;
  }

  /** A link goes by its geometry. */
  void noteMeasured(Entry link, Course course, boolean priced) {
    if (!priced) {
      firstUnpriced = firstUnpriced == null ? link.place() : firstUnpriced;
      firstMeasured = firstMeasured == null ? link.place() : firstMeasured;
      measuresLines |= course.isDrawn();
    }
    if (context.isSet(ReadOption.DEFAULT_COST)) {
      return;
    }
    if (firstWithoutLength == null && !course.isDrawn() && lacksLength(link)) {
      hasWordForBlank = written(link).isPresent();
      firstWithoutLength =
          link.place()
              + ": the link's "
              + written(link)
                  .map(name -> quote(name) + " is " + quote(link.anyText(name)))
                  .orElse("length is blank");
    }
    if (!course.isDrawn()) {
      names
          .filled(link, Field.GEOMETRY)
          .filter(any -> link.shape().isEmpty())
          .ifPresent(
              name ->
                  context.ask(
                      QuestionCode.UNREAD_FIELD,
                      link.place()
                          + ": the link's "
                          + quote(name)
                          + " is no well-known text or binary, such as LINESTRING (10 50, 10.1 50.2).",
                      OfferedAnswer.of(
                          "draw such links straight", ReadOption.UNUSED_FIELDS, name)));
    }
    Set<String> lookedAt = course.isDrawn() ? seenOnLines : seenOnStraightLinks;
    for (String name : context.isSet(ReadOption.COST_FIELD) ? Set.<String>of() : link.names()) {
      if (unused.names().contains(name)
          && !lookedAt.contains(name)
          && Double.isFinite(NumberReader.small(link.anyText(name)))) {
        lookedAt.add(name);
        askIfInPlaceOfGeometry(link, name, course);
      }
    }
  }

  /** A blank beside other ways to price a link is one that those fill, but NA never is. */
  private boolean lacksLength(Entry link) {
    boolean pricedOtherwise =
        Stream.of(Field.COST, Field.COST_PER_KM, Field.EXISTING)
            .flatMap(field -> names.find(link.names(), field).stream())
            .anyMatch(name -> !names.means(name, Field.LENGTH));
    return !pricedOtherwise || written(link).isPresent();
  }

  /** The field in which a link without a cost and a length has a word such as NA. */
  private Optional<String> written(Entry link) {
    return Stream.of(Field.LENGTH, Field.COST)
        .flatMap(field -> names.find(link.names(), field).stream())
        .filter(name -> !link.anyText(name).isBlank() && names.filled(link, Field.LENGTH).isEmpty())
        .findFirst();
  }

  /** A drawn course has a length of its own, but a straight line is only a guess at one. */
  private void askIfInPlaceOfGeometry(Entry link, String name, Course course) {
    String plain = Field.plain(name);
    boolean ofLength =
        (LIKE_LENGTH.matcher(plain).matches() || Names.resembles(plain, "length"))
            && !plain.contains("per");
    boolean ofCost =
        !Collections.disjoint(Names.words(name), Set.of("weight", "value"))
            || Names.resembles(plain, "weight");
    if (!names.isUnused(name)
        && !UnreadFields.isNamedAsMoney(name)
        && (ofLength ? !course.isDrawn() : ofCost)) {
      askedAboutField = true;
      context.ask(
          QuestionCode.UNREAD_FIELD,
          link.place() + ": the link has no cost, but its " + quote(name) + " looks like one.",
          OfferedAnswer.of("read it as the cost", ReadOption.COST_FIELD, name),
          OfferedAnswer.of("read it as the length", ReadOption.LENGTH_FIELD, name),
          OfferedAnswer.unused(name));
    }
  }

  private void noteName(Entry link, String name) {
    if (costName == null) {
      costName = name;
      otherName =
          link.names().stream()
              .filter(each -> !each.equals(name) && names.means(each, Field.COST))
              .findFirst()
              .orElse(null);
    } else if (!costName.equalsIgnoreCase(name) && !askedAboutField) {
      askedAboutField = true;
      context.ask(
          QuestionCode.COST,
          "%s: this link has %s where earlier ones have %s. Use one name for all."
              .formatted(link.place(), quote(name), quote(costName)),
          costFrom(costName),
          costFrom(name));
    }
  }

  void notePriceOfKind() {
    statesPrices = true;
  }

  boolean hasMoney() {
    return statesCosts || statesPrices;
  }

  Optional<String> costField() {
    return Optional.ofNullable(costName).filter(name -> statesCosts);
  }

  void close() {

    OfferedAnswer byDistance =
        OfferedAnswer.of(
            "measure such links on the map", ReadOption.DEFAULT_COST, ReadContext.DISTANCE);
    OfferedAnswer oneCost =
        OfferedAnswer.of(
            "give such links one cost, or \"distance\"",
            ReadOption.DEFAULT_COST,
            OfferedAnswer.TO_FILL_IN);
    if (firstWithoutLength != null && (statesLengths || (statesCosts && hasWordForBlank))) {
      context.ask(
          QuestionCode.NO_LINK,
          firstWithoutLength
              + ", while other links state one. That may mean that there is no route.",
          NO_LINK,
          byDistance);
    } else if (costName != null
        && firstMeasured != null
        && !context.isSet(ReadOption.DEFAULT_COST)) {
      context.ask(
          QuestionCode.COST,
          firstMeasured + ": the link has no " + quote(costName) + ", but other links do.",
          measuresLines
              ? new OfferedAnswer[] {OfferedAnswer.price(), oneCost}
              : new OfferedAnswer[] {OfferedAnswer.price(), NO_LINK, oneCost});
    }
    if (statesPrices && firstUnpriced != null) {
      context.ask(
          QuestionCode.COST,
          firstUnpriced + ": the link has no price per kilometre, but other links do.",
          OfferedAnswer.price());
    }
    if (statesCosts
        && allOne
        && otherName != null
        && costName != null
        && !Field.plain(costName).contains("cost")) {
      context.ask(
          QuestionCode.COST,
          "The links' " + quote(costName) + " is 1 throughout, as drawing tools fill it in.",
          costFrom(otherName),
          costFrom(costName));
    }
    Optional<String> asked = context.option(ReadOption.COST_FIELD);
    if (asked.isPresent()
        && costName == null
        && firstMeasured != null
        && !context.isSet(ReadOption.DEFAULT_COST)) {
      throw new InvalidInputException(
          "No link has a value for costField " + quote(asked.get()) + "." + unused.hint());
    }
  }

  private static OfferedAnswer costFrom(String name) {
    return OfferedAnswer.of("read " + quote(name) + " as the cost", ReadOption.COST_FIELD, name);
  }
}
