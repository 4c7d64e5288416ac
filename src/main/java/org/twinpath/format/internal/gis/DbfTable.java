package org.twinpath.format.internal.gis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.twinpath.format.internal.input.Messages.fault;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.format.internal.input.TextDecoder;
import org.twinpath.model.InvalidInputException;

/** The fields of a Shapefile's features, in a dBASE table. */
final class DbfTable {
  private static final int BLOCK = 32;
  private static final int NAME_BYTES = 11;
  private static final byte END_OF_FIELDS = 0x0D;
  private static final int LANGUAGE_DRIVER = 29;

  /**
   * Values of that byte in hexadecimal, each with its code page. The western ones are left out,
   * since tools write them whatever the text.
   */
  private static final String CODE_PAGES =
      " 01=437 02=850 08=865 13=932 17=865 1C=863 1F=852 22=852 23=852 24=860 26=866 40=852 4D=936"
          + " 4E=949 4F=950 50=874 64=852 65=866 66=865 67=861 6A=737 6B=857 78=950 79=949 7A=936"
          + " 7B=932 7C=874 7D=1255 7E=1256 86=737 87=852 88=857 C8=1250 C9=1251 CA=1254 CB=1253"
          + " CC=1257";

  private record Column(int nameAt, char type, int start, int length) {}

  private final byte[] bytes;
  private final Charset charset;
  private final List<String> names;
  private final List<Column> columns = new ArrayList<>();
  private final int size;
  private final int headerBytes;
  private final int recordBytes;

  /** {@code codePage} is the content of the .cpg file, or empty. */
  DbfTable(byte[] bytes, String codePage, String place, ReadContext context) {
    this.bytes = bytes;
    if (bytes.length < BLOCK) {
      throw damaged(place);
    }
    ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    size = header.getInt(4);
    headerBytes = Short.toUnsignedInt(header.getShort(8));
    recordBytes = Short.toUnsignedInt(header.getShort(10));
    if (size < 0 || recordBytes == 0 || headerBytes + (long) size * recordBytes > bytes.length) {
      throw damaged(place);
    }
    int start = 1;
    for (int at = BLOCK; at + BLOCK <= headerBytes && bytes[at] != END_OF_FIELDS; at += BLOCK) {
      int length = bytes[at + 16] & 0xFF;
      columns.add(new Column(at, (char) bytes[at + NAME_BYTES], start, length));
      start += length;
    }
    if (start > recordBytes) {
      throw damaged(place);
    }
    Matcher driver =
        Pattern.compile(" %02X=(\\d+)".formatted(bytes[LANGUAGE_DRIVER])).matcher(CODE_PAGES);
    Optional<Charset> declared =
        charset(codePage).or(() -> charset(driver.find() ? driver.group(1) : ""));
    charset =
        TextDecoder.charsetOf(
            allText(declared.equals(Optional.of(UTF_8))), declared, place, context);
    names = columns.stream().map(column -> text(column.nameAt, NAME_BYTES)).toList();
  }

  /** Writers cut a text to the width of its field, and in UTF-8 that may split its last letter. */
  private byte[] allText(boolean withoutFullFields) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (Column column : columns) {
      for (int record = -1;
          record < (column.type == 'C' && column.length > 0 ? size : 0);
          record++) {
        int start = record < 0 ? column.nameAt : headerBytes + record * recordBytes + column.start;
        int width = record < 0 ? NAME_BYTES - 1 : column.length;
        int length = length(start, width);
        if (!withoutFullFields || length < width) {
          all.write(bytes, start, length);
          all.write('\n');
        }
      }
    }
    return all.toByteArray();
  }

  private static InvalidInputException damaged(String place) {
    return fault(place, "the table is damaged or cut short.");
  }

  /** Code pages go by names such as UTF-8, 1252, ANSI 1251 and 88591. */
  private static Optional<Charset> charset(String name) {
    String code = name.replaceFirst("(?i)^(ANSI|OEM)\\s*", "");
    return Stream.of(
            code.replace("65001", "UTF-8").replaceFirst("^8859-?", "ISO-8859-"),
            "windows-" + code,
            "cp" + code)
        .filter(each -> each.matches("\\p{Alpha}[\\w-]*") && Charset.isSupported(each))
        .map(Charset::forName)
        .findFirst();
  }

  int size() {
    return size;
  }

  /** Puts a record's values, but for the blank ones. False if the record is marked as deleted. */
  boolean fill(int record, Entry entry) {
    int at = headerBytes + record * recordBytes;
    for (int index = 0; index < columns.size(); index++) {
      Column column = columns.get(index);
      String value = text(at + column.start, column.length);
      boolean number = column.type == 'N' || column.type == 'F';
      if (number && !value.isEmpty() && !value.startsWith("*")) {
        entry.putLiteral(names.get(index), value.replaceFirst("\\.0*$|(\\.\\d*[1-9])0+$", "$1"));
      } else if (!number && !value.isEmpty() && !(column.type == 'L' && value.equals("?"))) {
        entry.put(names.get(index), value);
      }
    }
    return bytes[at] != '*';
  }

  private String text(int start, int width) {
    return new String(bytes, start, length(start, width), charset).strip();
  }

  /** The bytes of a field that come before its padding of zeros or blanks. */
  private int length(int start, int width) {
    int length = 0;
    while (length < width && bytes[start + length] != 0) {
      length++;
    }
    while (length > 0 && bytes[start + length - 1] == ' ') {
      length--;
    }
    return length;
  }
}
