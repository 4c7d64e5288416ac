package org.twinpath.format.internal.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.LimitExceededException;
import org.twinpath.format.Note;
import org.twinpath.format.OpenQuestionsException;
import org.twinpath.format.Question;
import org.twinpath.model.InvalidInputException;

/** The questions and the notes that have arisen while the files of one input were read. */
final class QuestionsAndNotes {
  /** A mangled file could raise a question for each of thousands of columns. */
  private static final int MOST_QUESTIONS = 50;

  private final Map<String, Question> questions = new LinkedHashMap<>();
  private final Map<String, Note> notes = new LinkedHashMap<>();

  /** Keeps the first question under each key. */
  void ask(String key, Supplier<Question> question) {
    if (questions.size() < MOST_QUESTIONS) {
      questions.computeIfAbsent(key, first -> question.get());
    }
  }

  /** Keeps the first note under each key. */
  void note(String key, Note note) {
    notes.putIfAbsent(key, note);
  }

  void keepOnly(String keyPrefix) {
    questions.keySet().removeIf(key -> !key.startsWith(keyPrefix));
    notes.keySet().removeIf(key -> !key.startsWith(keyPrefix));
  }

  List<Note> notes() {
    return List.copyOf(notes.values());
  }

  /** The result of a reading that raised no question. */
  <T> T settled(Supplier<T> reading) {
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
}
