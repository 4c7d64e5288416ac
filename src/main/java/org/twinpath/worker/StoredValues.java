package org.twinpath.worker;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IOSupplier;
import org.twinpath.model.Link;

/** Texts, lists and numbers in a stored instance. */
final class StoredValues {
  private StoredValues() {}

  /** As chars: {@code writeUTF} stops at 64 kB, and UTF-8 would alter a lone surrogate. */
  static void writeText(DataOutputStream out, String text) throws IOException {
    out.writeInt(text.length());
    out.writeChars(text);
  }

  static String readText(DataInputStream in) throws IOException {
    char[] chars = new char[in.readInt()];
    for (int at = 0; at < chars.length; at++) {
      chars[at] = in.readChar();
    }
    return new String(chars);
  }

  /** Writes how many items there are, and then each. */
  static <T> void writeAll(DataOutputStream out, Collection<T> items, IOConsumer<T> writer)
      throws IOException {
    out.writeInt(items.size());
    IOConsumer.forEach(items, writer);
  }

  static <T> List<T> readAll(DataInputStream in, IOSupplier<T> reader) throws IOException {
    List<T> items = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      items.add(reader.get());
    }
    return items;
  }

  static void writeLink(DataOutputStream out, Link link) throws IOException {
    out.writeInt(link.from());
    out.writeInt(link.to());
  }

  static Link readLink(DataInputStream in) throws IOException {
    return new Link(in.readInt(), in.readInt());
  }

  /** Writes numbers without their count. */
  static void writeNumbers(DataOutputStream out, double[] numbers) throws IOException {
    for (double number : numbers) {
      out.writeDouble(number);
    }
  }

  static double[] readNumbers(DataInputStream in, int count) throws IOException {
    double[] numbers = new double[count];
    for (int at = 0; at < count; at++) {
      numbers[at] = in.readDouble();
    }
    return numbers;
  }
}
