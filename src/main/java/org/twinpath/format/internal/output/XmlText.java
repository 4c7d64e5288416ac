package org.twinpath.format.internal.output;

import java.util.function.Consumer;
import org.apache.commons.text.StringEscapeUtils;
import org.twinpath.format.internal.input.Decimals;

/** Writes XML line by line from templates, with every value escaped. */
final class XmlText {
  private final Consumer<String> out;

  /** Writes a fragment, which another document holds. */
  XmlText(Consumer<String> out) {
    this.out = out;
  }

  static XmlText document(Consumer<String> out) {
    out.accept("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    return new XmlText(out);
  }

  /** Adds a line, with a text or a number in the place of each {@code {}}. */
  void line(String template, Object... values) {
    String[] parts = template.split("\\{}", -1);
    StringBuilder text = new StringBuilder(parts[0]);
    for (int index = 0; index < values.length; index++) {
      text.append(
              values[index] instanceof Number number
                  ? Decimals.text(number.doubleValue())
                  : StringEscapeUtils.escapeXml10(values[index].toString()))
          .append(parts[index + 1]);
    }
    out.accept(text.append('\n').toString());
  }
}
