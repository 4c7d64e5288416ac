package org.twinpath.format.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.ByteOrderMark;
import org.twinpath.format.Note;
import org.twinpath.format.ReadOption;
import org.twinpath.model.InvalidInputException;

/**
 * Turns a file into text, for every reader: unpacks gzip, finds the character set, and ends all
 * lines with a line feed.
 */
public final class TextDecoder {
  private static final Pattern XML_ENCODING =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  /** Enough bytes for an XML declaration. */
  private static final int HEAD = 200;

  /** The longest array that every JVM allocates, less one byte to see past a limit. */
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 9;

  private static final int PIECE = 1 << 16;
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char REPLACEMENT = 0xFFFD;
  private static final char DOS_END_OF_FILE = 0x1A;

  private TextDecoder() {}

  /** A file as it arrives, without any gzip or bzip2 around it. */
  public static byte[] unpack(byte[] content, Limits limits) {
    limits.checkBytes(content.length);
    if (startsWith(content, 0x1F, 0x8B) || isBzip2(content)) {
      return decompress(content, limits);
    }
    limits.memory().bytes(content.length);
    return content;
  }

  /** The text of a file that is {@link #unpack unpacked}. */
  public static String decode(byte[] bytes, ReadContext context) {
    String text = characters(bytes, context);
    int start = 0;
    int end = text.length();
    while (start < end && text.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    while (end > start && (text.charAt(end - 1) == DOS_END_OF_FILE || text.charAt(end - 1) == 0)) {
      end--;
    }
    text =
        text.substring(start, end)
            .replace("\r\r\n", "\n")
            .replace("\r\n", "\n")
            .replace('\r', '\n');
    if (text.indexOf(0) >= 0) {
      throw new InvalidInputException(
          "The file is not text: it holds zero bytes. If it is UTF-16, set the option encoding.");
    }
    if (text.isBlank()) {
      throw new InvalidInputException("The file is empty.");
    }
    return text;
  }

  /** Reads a stream, but no more than one byte past {@code most}. */
  public static byte[] readPast(InputStream stream, long most) throws IOException {
    return stream.readNBytes((int) Math.min(most, LONGEST_ARRAY) + 1);
  }

  /** As {@link #readPast}, for a stream that unpacks to a size which nothing tells in advance. */
  static byte[] expand(InputStream stream, long most, Limits limits) throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (long left = Math.min(most, LONGEST_ARRAY) + 1; left > 0; ) {
      byte[] piece = stream.readNBytes((int) Math.min(left, PIECE));
      limits.memory().bytes(piece.length);
      all.write(piece);
      left = piece.length == 0 ? 0 : left - piece.length;
    }
    return all.toByteArray();
  }

  private static boolean isBzip2(byte[] content) {
    return content.length > 7
        && new String(content, 0, 7, StandardCharsets.ISO_8859_1).matches("BZh\\d1AY");
  }

  private static byte[] decompress(byte[] content, Limits limits) {
    InputStream packed = new ByteArrayInputStream(content);
    try (InputStream stream =
        isBzip2(content)
            ? new BZip2CompressorInputStream(packed, true)
            : new GZIPInputStream(packed)) {
      byte[] bytes = expand(stream, limits.most().expandedBytes(), limits);
      limits.checkExpandedBytes(bytes.length);
      return bytes;
    } catch (IOException cause) {
      throw new InvalidInputException(
          "The "
              + (isBzip2(content) ? "bzip2" : "gzip")
              + " file is damaged or cut short. With curl, send it by --data-binary.",
          cause);
    }
  }

  private static String characters(byte[] bytes, ReadContext context) {
    Optional<Charset> marked = marked(bytes);
    Charset charset =
        marked.orElseGet(() -> charsetOf(bytes, declared(bytes), "The file", context));
    int bad = firstBadByte(bytes, charset);
    if (bad < 0) {
      return new String(bytes, charset);
    }
    String place = Messages.line((new String(bytes, 0, bad, charset) + ".").lines().count());
    String cause = place + ": this is not " + charset + " text. Save the file again as UTF-8.";
    throw marked.isPresent()
        ? new InvalidInputException(cause)
        : context.stopToAsk(
            QuestionCode.ENCODING,
            cause,
            OfferedAnswer.of(
                "name its character set, such as windows-1250",
                ReadOption.ENCODING,
                OfferedAnswer.TO_FILL_IN));
  }

  /**
   * The character set of bytes: that of the option {@code encoding}, else UTF-8 if they are valid
   * as such, else the one that their file declares, else the detector's guess, with a note.
   *
   * @param subject what a message calls the bytes
   */
  public static Charset charsetOf(
      byte[] bytes, Optional<Charset> declared, String subject, ReadContext context) {
    return context
        .option(ReadOption.ENCODING)
        .map(Charset::forName)
        .or(
            () ->
                Optional.of(UTF_8)
                    .filter(utf8 -> firstBadByte(bytes, utf8) < 0 && !CodePages.isWide(bytes)))
        .or(() -> declared.filter(other -> !other.equals(UTF_8)))
        .orElseGet(() -> isDamagedUtf8(bytes) ? UTF_8 : guess(bytes, subject, context));
  }

  /** No code page fits UTF-8 with stray bytes, in which one name could be spelt in two ways. */
  private static boolean isDamagedUtf8(byte[] bytes) {
    IntStream beyondAscii = new String(bytes, UTF_8).chars().filter(c -> c > 0x7F);
    return beyondAscii.mapToLong(c -> c == REPLACEMENT ? -1 : 1).sum() > 0;
  }

  private static Charset guess(byte[] bytes, String subject, ReadContext context) {
    Charset charset = CodePages.likeliest(bytes);
    if (charset.name().startsWith("UTF-16")) {
      // Its zero bytes leave no doubt, so it needs no note.
      return charset;
    }
    context.note(
        NoteCode.ENCODING,
        subject,
        "%s is not UTF-8, and was read as %s. If names look wrong, set the option encoding."
            .formatted(subject, charset));
    return charset;
  }

  /** The note that a character set was guessed in this context, if one was. */
  public static Optional<String> guessed(ReadContext context) {
    return context.notes().stream()
        .filter(note -> note.code().equals(Choices.code(NoteCode.ENCODING)))
        .map(Note::message)
        .reduce((earlier, later) -> later);
  }

  private static int firstBadByte(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer scratch = CharBuffer.allocate(1 << 13);
    CoderResult result;
    do {
      result = decoder.decode(input, scratch.clear(), true);
    } while (result.isOverflow());
    return result.isError() ? input.position() : -1;
  }

  /** What a byte-order mark says. */
  private static Optional<Charset> marked(byte[] bytes) {
    return Stream.of(
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE,
            ByteOrderMark.UTF_8)
        .filter(
            mark ->
                mark.length() <= bytes.length
                    && Arrays.equals(mark.getBytes(), Arrays.copyOf(bytes, mark.length())))
        .map(mark -> Charset.forName(mark.getCharsetName()))
        .findFirst();
  }

  /** What an XML declaration says. One that can be read as ASCII is wrong to say UTF-16. */
  private static Optional<Charset> declared(byte[] bytes) {
    Matcher match =
        XML_ENCODING.matcher(
            new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1));
    return match.lookingAt() && Charset.isSupported(match.group(1))
        ? Optional.of(Charset.forName(match.group(1))).filter(c -> !c.name().startsWith("UTF-16"))
        : Optional.empty();
  }

  public static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(at -> bytes[at] == (byte) prefix[at]);
  }
}
