package org.twinpath.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.twinpath.format.Note;
import tools.jackson.databind.json.JsonMapper;

/**
 * The three standard streams, in UTF-8. Answers go to standard output and all else to standard
 * error. Characters that a terminal would obey are shown as JSON escapes, so that a name in a file
 * cannot move the cursor or forge a line.
 */
final class Terminal {
  /** Controls other than the tab, line and paragraph separators, and changes of direction. */
  static final Pattern OBEYED =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202a}-\\x{202e}\\x{2066}-\\x{2069}&&[^\\t]]");

  private static final String ERASE_LINE = "\r\033[K";
  private static final String WRAP_OFF = "\033[?7l";
  private static final String WRAP_ON = "\033[?7h";

  private final InputStream in;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean live;
  private final Map<String, String> environment;
  private boolean showsStatus;

  /** With {@code live}, standard error is a terminal that can redraw a line. */
  Terminal(
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean live,
      Map<String, String> environment) {
    this.environment = environment;
    this.in = in;
    this.out = new PrintWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), true);
    this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true);
    this.live = live;
  }

  static Terminal ofProcess() {
    boolean live = errorIsTerminal() && !"dumb".equals(System.getenv("TERM"));
    return new Terminal(
        System.in, new FileOutputStream(FileDescriptor.out), System.err, live, System.getenv());
  }

  /**
   * Java's own test asks about the other two streams, so it serves only where Linux's is absent.
   */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean errorIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return System.console() != null && System.getenv("TERM") != null;
    }
  }

  /** A variable of the environment; empty if it is unset. */
  String variable(String name) {
    return environment.getOrDefault(name, "");
  }

  InputStream in() {
    return in;
  }

  /** For text that holds nothing of the user's, such as the help. */
  PrintWriter rawOut() {
    return out;
  }

  boolean isLive() {
    return live;
  }

  synchronized void print(String line) {
    clearStatus();
    out.println(harmless(line));
  }

  /** A label and its value, aligned with others. */
  void print(String label, String value) {
    print("%-12s %s".formatted(label, value));
  }

  void printJson(Object value) {
    print(JsonMapper.shared().writeValueAsString(value));
  }

  synchronized void note(String line) {
    clearStatus();
    err.println(harmless(line));
  }

  void note(Note note) {
    note("Note: " + note.message());
  }

  void warn(String message) {
    note("Warning: " + message);
  }

  /**
   * Replaces the line at the bottom of a live terminal. A narrow one cuts it off and shows the
   * final space in its last column. The cursor goes back, so that an echoed ^C cannot wrap.
   */
  synchronized void status(String line) {
    err.print(ERASE_LINE + WRAP_OFF + harmless(line) + " " + WRAP_ON + "\r");
    err.flush();
    showsStatus = true;
  }

  synchronized void clearStatus() {
    if (showsStatus) {
      err.print(ERASE_LINE);
      err.flush();
      showsStatus = false;
    }
  }

  /** Whether part of the answer could not be written, as on a full disk or a closed pipe. */
  boolean lostOutput() {
    return out.checkError();
  }

  private static String harmless(String text) {
    return OBEYED
        .matcher(text)
        .replaceAll(c -> Matcher.quoteReplacement("\\u%04x".formatted((int) c.group().charAt(0))));
  }
}
