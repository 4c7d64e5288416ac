package org.twinpath.format.internal.steiner;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.Locale;
import java.util.function.Consumer;
import org.twinpath.format.internal.builder.InstanceBuilder;
import org.twinpath.format.internal.input.LineScanner;
import org.twinpath.format.internal.input.NumberReader;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.format.internal.input.Remarks;

/**
 * Reads SteinLib's STP format (Koch, Martin and Voß, 2001), and PACE 2018's, which is the same
 * without the first line. A section or a keyword that might change the problem is read or refused;
 * only those known to leave it alone are passed over.
 */
public final class SteinerReader {
  private static final String MAGIC_NUMBER = "33d32945";

  private final LineScanner lines;
  private final InstanceBuilder builder;
  private final ReadContext context;
  private final SteinerGraph graph;

  private SteinerReader(String text, InstanceBuilder builder) {
    this.builder = builder;
    context = builder.context();
    lines = new LineScanner(text, context);
    graph = new SteinerGraph(lines, builder);
  }

  public static void read(String text, InstanceBuilder builder) {
    new SteinerReader(text, builder).readAll();
  }

  private void readAll() {
    boolean begun = false;
    boolean ended = false;
    while (lines.nextLine()) {
      String line = lines.rest();
      String word = lower(lines.token());
      if (word.equals("section") && ended) {
        throw fault(lines.place(), "a section follows EOF. Keep one instance in a file.");
      } else if (word.equals("section")) {
        begun = true;
        readSection();
      } else if (word.equals("eof")) {
        ended = true;
      } else if (begun && !ended && !word.equals("c")) {
        throw fault(lines.place(), quote(line) + " stands outside any section. Move or remove it.");
      } else if (!word.equals(MAGIC_NUMBER) && !word.equals("c")) {
        Remarks.skip(line, false, lines.place(), context);
      }
    }
    graph.close();
  }

  private void readSection() {
    String start = lines.place();
    String name = lines.hasToken() ? lines.rest() : "";
    Consumer<String> reader = readerOf(name);
    while (lines.nextLine()) {
      String keyword = lines.token();
      if (keyword.equalsIgnoreCase("end") && !lines.hasToken()) {
        return;
      }
      if (keyword.equalsIgnoreCase("section")) {
        break;
      }
      if (!keyword.equals("c")) {
        reader.accept(keyword);
      }
    }
    throw fault(start, "the section " + quote(name) + " has no END. The file may be cut short.");
  }

  private Consumer<String> readerOf(String section) {
    String name = lower(section).replaceAll("[^a-z]", "");
    return switch (name) {
      case "comment", "comments" -> this::readComment;
      case "graph", "terminals", "coordinates", "nodeweights" -> this::readData;
      case "presolve" -> this::readPresolve;
      case "treedecomposition", "drawing" -> keyword -> {};
      default ->
          throw Variants.refusal(
              lines.place(),
              section,
              "is an unknown section, which may change the problem. Remove it if it does not.");
    };
  }

  private void readComment(String keyword) {
    if (keyword.equalsIgnoreCase("name") && lines.hasToken()) {
      builder.name(lines.rest().replace("\"", "").strip());
    }
  }

  /** The section tells how the graph came from a larger one, which is not the one to solve. */
  private void readPresolve(String keyword) {
    if (keyword.equalsIgnoreCase("fixed")
        && lines.hasToken()
        && NumberReader.small(lines.rest()) != 0) {
      context.doubt(
          QuestionCode.UNREAD_PART,
          lines.place()
              + ": the fixed cost "
              + quote(lines.rest())
              + " of the section Presolve would be in no network's cost.",
          "solve the graph without it");
    }
  }

  private void readData(String keyword) {
    String word = lower(keyword);
    switch (word) {
      case "e" -> graph.edge();
      case "t" -> graph.terminal();
      case "nodes" -> graph.nodeCount();
      case "edges" -> graph.edgeCount();
      case "terminals" -> graph.terminalCount();
      case "root" -> graph.root();
      case "nw" -> graph.nodeWeight();
      default -> {
        if (!word.chars().allMatch(letter -> letter == 'd')) {
          throw Variants.refusal(
              lines.place(), keyword, "is an unknown keyword. Correct or remove the line.");
        }
        graph.coordinates(word.length());
      }
    }
    if (lines.hasToken()) {
      throw fault(
          lines.place(),
          quote(lines.rest()) + " is more than " + quote(keyword) + " takes. Remove it.");
    }
  }

  private static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }
}
