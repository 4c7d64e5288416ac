package org.twinpath.format.internal.graph;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.text.StringEscapeUtils;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.NoteCode;
import org.twinpath.format.internal.input.NumberReader;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.InvalidInputException;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * Reads GML (Himsolt, 1997): nested lists of keys and values. JGraphT's importer would hold the
 * whole parse tree, recurse without limit, and give no line for a bad value.
 */
public final class GmlReader {
  private final String text;
  private final ReadContext context;
  private final NumberReader numbers;
  private final FieldNames names;
  private int at;
  private int line = 1;
  private int depth;

  private GmlReader(String text, ReadContext context) {
    this.text = text;
    this.context = context;
    names = new FieldNames(context);
    numbers = new NumberReader(context, true);
  }

  public static void read(String text, ReadContext context, EntrySink sink) {
    new GmlReader(text, context).readGraph("node", sink::site, sink);
    new GmlReader(text, context).readGraph("edge", sink::link, sink);
  }

  private void readGraph(String wanted, Consumer<Entry> receiver, EntrySink sink) {
    int graphs = 0;
    while (skipBlanks()) {
      if (!key().equalsIgnoreCase("graph")) {
        skipValue();
      } else if (++graphs > 1) {
        throw fault(place(), "a second graph starts here. Keep one graph in the file.");
      } else {
        readList(key -> readMember(key.toLowerCase(Locale.ROOT), wanted, receiver, sink));
      }
    }
  }

  private void readMember(String key, String wanted, Consumer<Entry> receiver, EntrySink sink) {
    if (key.equals(wanted)) {
      Entry entry = new Entry(place(), numbers);
      readList(name -> readAttribute(name, entry));
      if (wanted.equals("node")) {
        entry.key(entry.anyText("id"));
      } else {
        entry.takeEndsAsKeys();
      }
      names.readShape(entry);
      receiver.accept(entry);
    } else if ((key.equals("name") || key.equals("label")) && !atList()) {
      sink.property("name", JsonNodeFactory.instance.stringNode(scalar()), place());
    } else if (key.equals("directed") && !atList()) {
      if (!scalar().equals("0")) {
        context.note(NoteCode.DIRECTED, Messages.DIRECTED);
      }
    } else {
      skipValue();
    }
  }

  private void readAttribute(String name, Entry entry) {
    if (!atList()) {
      String value = scalar();
      if (entry.names().contains(name)
          && names.isKnown(name)
          && !entry.anyText(name).equals(value)) {
        throw fault(place(), quote(name) + " is given twice, with different values. Keep one.");
      }
      entry.put(name, value);
    } else if (name.equalsIgnoreCase("graphics")) {
      readList(
          inner -> {
            if (inner.equals("x") || inner.equals("y")) {
              entry.put(inner, scalar());
            } else {
              skipValue();
            }
          });
    } else {
      skipValue();
    }
  }

  /** Calls {@code reader} with each key of a list, at the key's value, which it must consume. */
  private void readList(Consumer<String> reader) {
    if (!atList()) {
      throw fault(place(), "expected a list in [ ].");
    }
    String start = place();
    context.limits().checkDepth(++depth);
    at++;
    while (skipBlanks() && text.charAt(at) != ']') {
      reader.accept(key());
    }
    if (at++ >= text.length()) {
      throw fault(start, "this [ is never closed. The file may be cut short.");
    }
    depth--;
  }

  private void skipValue() {
    if (atList()) {
      readList(key -> skipValue());
    } else {
      scalar();
    }
  }

  private boolean atList() {
    return skipBlanks() && text.charAt(at) == '[';
  }

  private String key() {
    String key = word();
    if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
      throw fault(
          place(),
          "expected a key but found "
              + quote(key.isEmpty() ? text.substring(at, at + 1) : key)
              + ".");
    }
    return key;
  }

  private String scalar() {
    if (!skipBlanks() || text.charAt(at) == ']' || text.charAt(at) == '[') {
      throw fault(place(), "a key lacks its value.");
    }
    if (text.charAt(at) != '"') {
      return word();
    }
    int end = text.indexOf('"', at + 1);
    if (end < 0) {
      throw fault(place(), "this quotation mark is never closed.");
    }
    String value = text.substring(at + 1, end);
    line += (int) value.chars().filter(c -> c == '\n').count();
    at = end + 1;
    try {
      return StringEscapeUtils.unescapeHtml4(value);
    } catch (IllegalArgumentException cause) {
      throw new InvalidInputException(
          place() + ": " + quote(value) + " names a character that does not exist.", cause);
    }
  }

  private String word() {
    int start = at;
    while (at < text.length() && !isBlank(text.charAt(at)) && "[]\"".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.substring(start, at);
  }

  /** Passes blanks and comments, and returns whether any text is left. */
  private boolean skipBlanks() {
    boolean inComment = false;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      inComment = c == '#' || (inComment && c != '\n');
      if (!inComment && !isBlank(c)) {
        return true;
      }
      line += c == '\n' ? 1 : 0;
    }
    return false;
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || Character.isSpaceChar(c);
  }

  private String place() {
    return Messages.line(line);
  }
}
