package org.twinpath.format;

import java.util.List;
import java.util.Map;

/**
 * Something in the input that has several meanings, or that went unread and could change the design
 * or its cost.
 *
 * @param code names the kind of question, and stays the same in later releases
 * @param cause gives the place and the cause
 * @param message is the cause, followed by a sentence for each answer
 * @param answers each is a set of options that settles the question when the input is read again.
 *     The empty text stands for a value that only the user knows, such as a price. An option that
 *     is a list holds its earlier items too.
 * @param labels what each answer means, as a phrase such as "build only one site of each group"
 */
public record Question(
    String code,
    String cause,
    String message,
    List<Map<String, String>> answers,
    List<String> labels) {
  public Question {
    answers = List.copyOf(answers);
    labels = List.copyOf(labels);
  }
}
