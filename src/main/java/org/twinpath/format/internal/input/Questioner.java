package org.twinpath.format.internal.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.LimitExceededException;
import org.twinpath.format.Note;
import org.twinpath.format.OpenQuestionsException;
import org.twinpath.format.Question;
import org.twinpath.format.ReadOption;
import org.twinpath.model.InvalidInputException;
import tools.jackson.databind.JsonNode;

/**
 * The options under which one file is read, and the questions and notes that they leave. A step
 * that raises a question goes on with the likeliest reading, so that the user gets all questions at
 * once.
 */
public class Questioner {
  /** An answer adds an item to these options, where it replaces the value of any other. */
  private static final Set<ReadOption> GROWING =
      Set.of(ReadOption.UNUSED_FIELDS, ReadOption.ACCEPT, ReadOption.STREET_PRICES);

  /** A mangled file could raise a question for each of thousands of columns. */
  private static final int MOST_QUESTIONS = 50;

  final Map<String, String> options;

  /** The first question and the first note under each key. All files of one input share these. */
  private final Map<String, Question> questions;

  private final Map<String, Note> notes;

  private final Limits limits;
  private final List<String> accepted;

  /** Begins each message about a further file, and is empty for the file of sites. */
  String file;

  Questioner(Map<String, String> options, Limits limits, @Nullable Questioner parent, String file) {
    this.options = options;
    this.limits = limits;
    questions = parent == null ? new LinkedHashMap<>() : parent.questions;
    notes = parent == null ? new LinkedHashMap<>() : parent.notes;
    this.file = file;
    accepted = texts(ReadOption.ACCEPT);
  }

  public final Limits limits() {
    return limits;
  }

  public final Optional<String> option(ReadOption option) {
    return Optional.ofNullable(options.get(option.key()));
  }

  public final boolean isSet(ReadOption option) {
    return options.containsKey(option.key());
  }

  /** The items of an option that is a list, and none if it is unset. */
  public final JsonNode items(ReadOption option) {
    return OptionLists.items(option(option).orElse(""), limits);
  }

  /** As {@link #items}, as texts. */
  public final List<String> texts(ReadOption option) {
    return isSet(option) ? items(option).valueStream().map(Json::text).toList() : List.of();
  }

  /** Remarks on what cannot change the design or its cost. A file gets one note of each kind. */
  public void note(NoteCode code, String message) {
    note(code, "", message);
  }

  /** As {@link #note(NoteCode, String)}, with one note for each subject. */
  public void note(NoteCode code, String subject, String message) {
    notes.putIfAbsent(file + code + subject, new Note(Choices.code(code), file + message));
  }

  public List<Note> notes() {
    return List.copyOf(notes.values());
  }

  /**
   * Raises a question. Of several with the same code and the same answers, the first is kept.
   *
   * @param cause sentences that give the place and the cause; the answers are added to them
   */
  public void ask(QuestionCode code, String cause, OfferedAnswer... answers) {
    List<OfferedAnswer> all = List.of(answers);
    if (questions.size() < MOST_QUESTIONS) {
      questions.computeIfAbsent(file + code + all, first -> question(code, cause, all));
    }
  }

  /** Raises a question about an option, which is the same for all files. */
  void askOfOption(QuestionCode code, String cause, OfferedAnswer... answers) {
    new Questioner(options, limits, this, "").ask(code, cause, answers);
  }

  /**
   * Asks about something that is most likely a mistake in the file, unless the option {@code
   * accept} lists the code. That option is the question's last answer.
   *
   * @param label of that answer, which says what the reader does in any case
   */
  public void doubt(QuestionCode code, String cause, String label, OfferedAnswer... others) {
    if (!accepts(code)) {
      List<OfferedAnswer> answers = new ArrayList<>(List.of(others));
      answers.add(OfferedAnswer.of(label, ReadOption.ACCEPT, Choices.code(code)));
      ask(code, cause, answers.toArray(OfferedAnswer[]::new));
    }
  }

  public boolean accepts(QuestionCode code) {
    return accepted.contains(Choices.code(code));
  }

  /** Raises a question without whose answer the reading cannot go on. Throw the result. */
  public Unanswered stopToAsk(QuestionCode code, String cause, OfferedAnswer... answers) {
    ask(code, cause, answers);
    return new Unanswered(cause);
  }

  /**
   * The result of a reading in this context.
   *
   * @throws OpenQuestionsException if the reading raised any question
   */
  public <T> T settled(Supplier<T> reading) {
    T result;
    try {
      result = reading.get();
    } catch (InvalidInputException fault) {
      if (questions.isEmpty() || fault instanceof LimitExceededException) {
        throw fault;
      }
      throw refusal(fault instanceof Unanswered ? null : fault.getMessage());
    }
    if (!questions.isEmpty()) {
      throw refusal(null);
    }
    return result;
  }

  private OpenQuestionsException refusal(@Nullable String fault) {
    return new OpenQuestionsException(List.copyOf(questions.values()), fault);
  }

  /** Takes back what was asked and noted of the other files, which are about to be read again. */
  public void forgetOtherFiles() {
    questions.keySet().removeIf(key -> !key.startsWith(file));
    notes.keySet().removeIf(key -> !key.startsWith(file));
  }

  private Question question(QuestionCode code, String cause, List<OfferedAnswer> answers) {
    List<Map<String, String>> settings = answers.stream().map(this::settings).toList();
    StringBuilder message = new StringBuilder(file + cause);
    for (int at = 0; at < answers.size(); at++) {
      message.append(" To " + answers.get(at).label() + ", set " + spelt(settings.get(at)) + ".");
    }
    return new Question(
        Choices.code(code),
        file + cause,
        message.toString(),
        settings,
        answers.stream().map(OfferedAnswer::label).toList());
  }

  private Map<String, String> settings(OfferedAnswer answer) {
    Map<String, String> settings = new LinkedHashMap<>();
    answer
        .options()
        .forEach(
            (option, value) -> {
              List<String> items = new ArrayList<>();
              if (GROWING.contains(option) && !value.equals(OfferedAnswer.TO_FILL_IN)) {
                items.addAll(texts(option));
                items.add(value);
              }
              settings.put(option.key(), items.isEmpty() ? value : OptionLists.joined(items));
            });
    return settings;
  }

  private static String spelt(Map<String, String> settings) {
    return settings.entrySet().stream()
        .map(each -> each.getKey() + (each.getValue().isEmpty() ? "" : "=" + word(each.getValue())))
        .collect(Collectors.joining(" and "));
  }

  private static String word(String value) {
    return value.matches("[\\w.:,-]{1,60}") ? value : Messages.quote(value);
  }
}
