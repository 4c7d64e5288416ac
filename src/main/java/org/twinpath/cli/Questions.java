package org.twinpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.twinpath.format.internal.input.Messages.fault;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.OpenQuestionsException;
import org.twinpath.format.Question;

/**
 * The questions for which an input was refused, as the command line shows them.
 *
 * @param detail their messages, and then any fault that ended the reading
 */
record Questions(String detail, List<Question> questions) {
  private static final String TO_FILL_IN = "VALUE";
  private static final Pattern CONTROL = Pattern.compile("\\t|" + Terminal.OBEYED.pattern());
  private static final HexFormat BYTES = HexFormat.of().withPrefix("\\x");

  /** The questions behind a failure, if it has any. */
  static Optional<Questions> behind(@Nullable Throwable failure) {
    if (failure instanceof OpenQuestionsException open) {
      return Optional.of(new Questions(String.valueOf(open.getMessage()), open.questions()));
    }
    return failure == null ? Optional.empty() : behind(failure.getCause());
  }

  /** The refusal that has these questions and this detail. */
  OpenQuestionsException refusal() {
    return new OpenQuestionsException(questions, fault().orElse(null));
  }

  /** Prints each question with its answers, which are flags that can be pasted into a shell. */
  void print(Terminal terminal) {
    terminal.note(
        "Error: The input raises %s. Mend the file, or add the flags of one answer to each."
            .formatted(NetworkText.count(questions.size(), "question")));
    for (Question question : questions) {
      terminal.note("Question (" + question.code() + "): " + question.cause());
      for (int at = 0; at < question.answers().size(); at++) {
        terminal.note(
            "  To "
                + question.labels().get(at)
                + ", set "
                + String.join(" and ", question.answers().get(at).keySet())
                + ":");
        terminal.note("    " + flags(question.answers().get(at)));
      }
    }
    if (questions.stream()
        .flatMap(question -> question.answers().stream())
        .anyMatch(answer -> answer.containsValue(""))) {
      terminal.note("Put your own value in place of " + TO_FILL_IN + ".");
    }
    fault().ifPresent(fault -> terminal.note("Error: " + fault));
  }

  private Optional<String> fault() {
    int asked = questions.stream().mapToInt(question -> question.message().length() + 1).sum();
    return asked < detail.length() ? Optional.of(detail.substring(asked)) : Optional.empty();
  }

  private static String flags(Map<String, String> answer) {
    return answer.entrySet().stream()
        .map(option -> word(OptionTable.flag(option.getKey())) + "=" + word(option.getValue()))
        .collect(Collectors.joining(" "));
  }

  /** A text as one word of a POSIX shell, in which nothing is expanded. */
  private static String word(String text) {
    if (text.isEmpty()) {
      return TO_FILL_IN;
    }
    if (text.matches("[\\w.,:/+-]+")) {
      return text;
    }
    String quoted = "'" + text.replace("'", "'\\''") + "'";
    // A terminal is sent no control character, and a pasted tab would complete a name.
    return CONTROL
        .matcher(quoted)
        .replaceAll(
            control ->
                Matcher.quoteReplacement(
                    "'$'" + BYTES.formatHex(control.group().getBytes(UTF_8)) + "''"));
  }
}
