package org.twinpath.format;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.InvalidInputException;

/** The input is refused until options answer its questions. The message holds all of them. */
public final class OpenQuestionsException extends InvalidInputException {
  private static final long serialVersionUID = 1;

  private final transient List<Question> questions;

  /** Takes the message of a fault that ended the reading after the questions arose, or null. */
  public OpenQuestionsException(List<Question> questions, @Nullable String fault) {
    super(
        questions.stream().map(Question::message).collect(Collectors.joining("\n"))
            + (fault == null ? "" : "\n" + fault));
    this.questions = List.copyOf(questions);
  }

  public List<Question> questions() {
    return questions;
  }
}
