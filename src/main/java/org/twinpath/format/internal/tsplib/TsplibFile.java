package org.twinpath.format.internal.tsplib;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.input.LineScanner;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.format.internal.input.Remarks;
import org.twinpath.model.InvalidInputException;

/** A TSPLIB file split into its keys and its sections, which may come in any order. */
final class TsplibFile {
  private static final Pattern KEY =
      Pattern.compile("([A-Za-z]\\w*+)[\\h;]*+[:=]?[\\h;]*+(.*)", Pattern.DOTALL);
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)nan|inf|infinity");

  /** Other spellings in use, and the names that they stand for. */
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "NUMBER_OF_CLUSTERS", "GTSP_SETS",
          "SETS", "GTSP_SETS",
          "CLUSTER_SECTION", "GTSP_SET_SECTION",
          "SET_SECTION", "GTSP_SET_SECTION",
          "FIXED_EDGES", "FIXED_EDGES_SECTION");

  private static final Set<String> KEYS =
      Set.of(
          "NAME",
          "TYPE",
          "DIMENSION",
          "GTSP_SETS",
          "EDGE_WEIGHT_TYPE",
          "EDGE_WEIGHT_FORMAT",
          "EDGE_DATA_FORMAT",
          "NODE_COORD_TYPE",
          "DISPLAY_DATA_TYPE");
  private static final Set<String> SECTIONS =
      Set.of(
          "NODE_COORD_SECTION",
          "DISPLAY_DATA_SECTION",
          "EDGE_WEIGHT_SECTION",
          "EDGE_DATA_SECTION",
          "FIXED_EDGES_SECTION",
          "GTSP_SET_SECTION");

  private final Map<String, Value> values = new HashMap<>();
  private final Map<String, NumberRows> sections = new HashMap<>();
  private final LineScanner lines;
  private final ReadContext context;
  private @Nullable NumberRows section;
  private boolean skipping;

  /** What follows a key. */
  record Value(String text, String place) {
    /** The first word in capitals, since a remark may follow it. */
    String word() {
      return text.split("[\\h(]", 2)[0].toUpperCase(Locale.ROOT);
    }

    long count() {
      if (!word().matches("\\d+")) {
        throw fault(place, quote(text) + " is not a whole number.");
      }
      return (long) Double.parseDouble(word());
    }
  }

  TsplibFile(String text, ReadContext context) {
    this.context = context;
    lines = new LineScanner(text, context);
    while (lines.nextLine()) {
      if (lines.atNumber() && (section != null || skipping)) {
        addRow();
      } else if (lines.rest().equalsIgnoreCase("EOF")) {
        break;
      } else {
        readKey(lines.rest());
      }
    }
  }

  Optional<Value> value(String key) {
    return Optional.ofNullable(values.get(key));
  }

  Optional<NumberRows> section(String name) {
    return Optional.ofNullable(sections.get(name));
  }

  private void addRow() {
    if (section != null) {
      section.addRow(lines, context.limits());
    }
  }

  private void readKey(String line) {
    Matcher match = KEY.matcher(line);
    String spelled = match.matches() ? match.group(1).toUpperCase(Locale.ROOT) : "";
    String key = SYNONYMS.getOrDefault(spelled, spelled);
    String place = lines.place();
    if (KEYS.contains(key)) {
      put(key, new Value(match.group(2), place));
    } else if (key.endsWith("_SECTION")) {
      open(key, match.group(2));
    } else if (key.equals("TMAX")) {
      throw orienteering();
    } else if (!key.equals("COMMENT")) {
      if (section != null && (!line.contains(":") || NOT_FINITE.matcher(key).matches())) {
        throw fault(place, "expected numbers, a section or EOF, but found " + quote(line) + ".");
      }
      if (lines.atNumber()
          && !values.isEmpty()
          && lines.tokensLeft() > 1
          && line.chars().noneMatch(Character::isLetter)) {
        throw fault(
            place,
            "these numbers belong to no section. A line such as NODE_COORD_SECTION must come first.");
      }
      Remarks.skip(line, false, place, context);
    }
  }

  private void put(String key, Value value) {
    Value earlier = values.put(key, value);
    if (earlier != null && !earlier.word().equals(value.word())) {
      throw fault(
          value.place(),
          key + " is " + quote(value.text()) + " here but " + quote(earlier.text()) + " above.");
    }
    if (key.equals("DIMENSION")) {
      context.limits().checkSites(value.count());
    }
    if (key.equals("TYPE")) {
      checkType(value);
    }
  }

  private static void checkType(Value type) {
    switch (type.word()) {
      case "ATSP", "AGTSP", "SOP" ->
          throw fault(
              type.place(),
              "the type " + type.word() + " is asymmetric. A link must cost the same both ways.");
      case "TOUR" -> throw fault(type.place(), "the type TOUR is a solution, not an instance.");
      default -> {}
    }
  }

  private void open(String name, String remark) {
    if (remark.toLowerCase(Locale.ROOT).contains("profit")) {
      throw orienteering();
    }
    skipping = !SECTIONS.contains(name);
    section = skipping ? null : new NumberRows(lines.place());
    if (section == null) {
      context.doubt(
          QuestionCode.UNREAD_PART,
          lines.place()
              + ": the section "
              + quote(name)
              + " is none that Twinpath reads, and may change the problem.",
          "leave it unread");
    } else if (sections.put(name, section) != null) {
      throw fault(lines.place(), name + " is given twice.");
    } else if (!remark.isEmpty() && Character.isDigit(remark.charAt(0))) {
      throw fault(lines.place(), "the numbers of " + name + " must start on the next line.");
    }
  }

  private InvalidInputException orienteering() {
    return fault(
        lines.place(),
        "this is a set orienteering file, whose sets have a profit column. Remove TMAX and"
            + " the profits, and write each set as its number, its sites and -1.");
  }
}
