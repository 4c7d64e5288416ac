package org.twinpath.format.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.Note;
import org.twinpath.format.Question;
import org.twinpath.format.ReadOption;

/**
 * What all steps of reading one file share: its options, its limits, and the questions and notes so
 * far. A step that raises a question goes on with the likeliest reading, so that the user gets all
 * questions at once.
 */
public final class ReadContext {
  /** The value of {@link ReadOption#CLUSTERS} that makes each site its own cluster. */
  public static final String SINGLETONS = "singletons";

  /** The value of {@link ReadOption#DEFAULT_COST} that prices a link by its length. */
  public static final String DISTANCE = "distance";

  /** The value of {@link ReadOption#NO_LINK} for a cost or a length that is left out. */
  public static final String BLANK = "blank";

  /** An answer adds an item to these options, where it replaces the value of any other. */
  private static final Set<ReadOption> GROWING =
      Set.of(ReadOption.UNUSED_FIELDS, ReadOption.ACCEPT);

  /** Keys under which the map of options also holds how those apply. */
  private static final String DEFAULTED = "default of ";

  private static final String OVERRULED = "overruled system";

  private final Map<String, String> options;
  private final Limits limits;
  private final Findings findings;
  private final Money money;

  /** Begins each message about a further file, and is empty for the file of sites. */
  private String file;

  /** Takes the checked values of the options, each under its {@link ReadOption#key}. */
  public ReadContext(Map<String, String> options, Limits limits) {
    this(options, limits, null, "");
  }

  private ReadContext(
      Map<String, String> options, Limits limits, @Nullable ReadContext parent, String file) {
    this.options = options;
    this.limits = limits;
    this.file = file;
    findings = parent == null ? new Findings() : parent.findings;
    money = parent == null ? new Money(this) : parent.money;
  }

  public Money money() {
    return money;
  }

  public Optional<String> option(ReadOption option) {
    return Optional.ofNullable(options.get(option.key()));
  }

  public boolean isSet(ReadOption option) {
    return options.containsKey(option.key());
  }

  /** Empty if the option is unset, or is a word. */
  public Optional<Double> number(ReadOption option) {
    return option(option)
        .map(text -> OptionNumbers.read(text, option, this))
        .filter(Double::isFinite);
  }

  /** Whether the user wants any two sites to be linkable, whatever the file holds. */
  public boolean linksAllPairs() {
    return option(ReadOption.ALL_PAIRS).map(Boolean::valueOf).orElse(false);
  }

  /** The context of the file of "links" or of "streets", to which these options do not apply. */
  public ReadContext ofFile(String name, List<ReadOption> leftOut) {
    Map<String, String> kept = new HashMap<>(options);
    leftOut.forEach(option -> kept.remove(option.key()));
    return new ReadContext(kept, limits, this, "In the file of " + name + ". ");
  }

  /** Runs a step that uses this context and reads the file of another. */
  public void inFileOf(ReadContext other, Runnable step) {
    String own = file;
    file = other.file;
    try {
      step.run();
    } finally {
      file = own;
    }
  }

  /** This context, in which an option has this value unless it is set. */
  public ReadContext withDefault(ReadOption option, String value) {
    Map<String, String> more = new HashMap<>(options);
    if (more.putIfAbsent(option.key(), value) == null) {
      more.put(DEFAULTED + option.key(), "");
    }
    return new ReadContext(more, limits, this, file);
  }

  /** Whether the user has set an option, which {@link #withDefault} does not do. */
  public boolean isGiven(ReadOption option) {
    return isSet(option) && !options.containsKey(DEFAULTED + option.key());
  }

  /** This context, in which the option {@code crs} replaces a system wherever a file states it. */
  public ReadContext overruling(String system) {
    Map<String, String> more = new HashMap<>(options);
    more.put(OVERRULED, system);
    return new ReadContext(more, limits, this, file);
  }

  public boolean overrules(String system) {
    return system.equals(options.get(OVERRULED));
  }

  /** A context without an option, whose questions and notes go nowhere. */
  public ReadContext trialWithout(ReadOption option) {
    Map<String, String> kept = new HashMap<>(options);
    kept.remove(option.key());
    return new ReadContext(kept, limits);
  }

  /** Whether the file is that of the sites, and not a further one. */
  public boolean isOfSites() {
    return file.isEmpty();
  }

  public Limits limits() {
    return limits;
  }

  /** Takes back what was asked and noted of the other files, which are about to be read again. */
  public void forgetOtherFiles() {
    findings.keepOnly(file);
  }

  /** Remarks on what cannot change the design or its cost. A file gets one note of each kind. */
  public void note(NoteCode code, String message) {
    note(code, "", message);
  }

  /** As {@link #note(NoteCode, String)}, with one note for each subject. */
  public void note(NoteCode code, String subject, String message) {
    findings.note(file + code + subject, new Note(Choices.code(code), file + message));
  }

  public List<Note> notes() {
    return findings.notes();
  }

  /**
   * Raises a question. Of several with the same code and the same answers, the first is kept.
   *
   * @param cause sentences that give the place and the cause; the answers are added to them
   */
  public void ask(QuestionCode code, String cause, Answer... answers) {
    List<Answer> all = List.of(answers);
    findings.ask(file + code + all, () -> question(code, cause, all));
  }

  /**
   * Asks about something that is most likely a mistake in the file, unless the option {@code
   * accept} lists the code. That option is the question's last answer.
   *
   * @param accepted the label of that answer, which says what the reader does in any case
   */
  public void doubt(QuestionCode code, String cause, String accepted, Answer... others) {
    if (!accepts(code)) {
      List<Answer> answers = new ArrayList<>(List.of(others));
      answers.add(Answer.of(accepted, ReadOption.ACCEPT, Choices.code(code)));
      ask(code, cause, answers.toArray(Answer[]::new));
    }
  }

  public boolean accepts(QuestionCode code) {
    return OptionLists.texts(ReadOption.ACCEPT, this).contains(Choices.code(code));
  }

  /** Raises a question without whose answer the reading cannot go on. Throw the result. */
  public Unanswered stopToAsk(QuestionCode code, String cause, Answer... answers) {
    ask(code, cause, answers);
    return new Unanswered(cause);
  }

  /**
   * The result of a reading in this context.
   *
   * @throws org.twinpath.format.OpenQuestionsException if the reading raised any question
   */
  public <T> T settled(Supplier<T> reading) {
    return findings.settled(reading);
  }

  private Question question(QuestionCode code, String cause, List<Answer> answers) {
    List<Map<String, String>> settings = answers.stream().map(this::settings).toList();
    StringBuilder message = new StringBuilder(file + cause);
    for (int at = 0; at < answers.size(); at++) {
      message.append(" To " + answers.get(at).label() + ", set " + spelt(settings.get(at)) + ".");
    }
    return new Question(
        Choices.code(code),
        message.toString(),
        settings,
        answers.stream().map(Answer::label).toList());
  }

  private Map<String, String> settings(Answer answer) {
    Map<String, String> settings = new LinkedHashMap<>();
    answer
        .options()
        .forEach(
            (option, value) -> {
              List<String> items = new ArrayList<>();
              if (GROWING.contains(option)) {
                items.addAll(OptionLists.texts(option, this));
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

  public void warn(String message) {
    warnOnce(message, message);
  }

  public void warnOnce(String kind, String message) {
    note(NoteCode.WARNING, kind, message);
  }

  public void warnAt(String place, String cause) {
    if (notes().size() < 50) {
      warn(place + ": " + cause);
    }
  }

  public List<String> warnings() {
    return notes().stream().map(Note::message).toList();
  }
}
