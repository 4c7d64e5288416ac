package org.twinpath.format.internal.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.twinpath.format.ReadOption;

/**
 * What all steps of reading one file share: its options, its questions, and the unit of its money.
 */
public final class ReadContext extends Questioner {
  /** The value of {@link ReadOption#CLUSTERS} that makes each site its own cluster. */
  public static final String SINGLETONS = "singletons";

  /** The value of {@link ReadOption#DEFAULT_COST} that prices a link by its length. */
  public static final String DISTANCE = "distance";

  /** The value of {@link ReadOption#NO_LINK} for a cost or a length that is left out. */
  public static final String BLANK = "blank";

  /** Keys under which the map of options also holds how those apply. */
  private static final String DEFAULTED = "default of ";

  private static final String OVERRULED = "overruled system";

  private static final String STREETS = "streets";

  private final Money money;

  /** Takes the checked values of the options, each under its {@link ReadOption#key}. */
  public ReadContext(Map<String, String> options, Limits limits) {
    super(options, limits, null, "");
    money = new Money(this);
  }

  private ReadContext(Map<String, String> options, ReadContext parent, String file) {
    super(options, parent.limits(), parent, file);
    money = parent.money;
  }

  public Money money() {
    return money;
  }

  /** Empty if the option is unset, or is a word. */
  public Optional<Double> number(ReadOption option) {
    return option(option)
        .map(text -> OptionNumbers.read(text, option, this))
        .filter(Double::isFinite);
  }

  /** Whether the user wants any two sites to be linkable, beside the listed links. */
  public boolean addsStraightLinks() {
    return linksAllPairs() || isSet(ReadOption.NEW_LINKS);
  }

  public boolean linksAllPairs() {
    return option(ReadOption.ALL_PAIRS).map(Boolean::valueOf).orElse(false);
  }

  /** The context of the file of "links" or of "streets", to which these options do not apply. */
  public ReadContext ofFile(String name, List<ReadOption> leftOut) {
    Map<String, String> kept = new HashMap<>(options);
    leftOut.forEach(option -> kept.remove(option.key()));
    if (name.equals(STREETS)) {
      option(ReadOption.STREET_LAYERS)
          .ifPresent(layers -> kept.put(ReadOption.SHEET.key(), layers));
    }
    return new ReadContext(kept, this, prefixOf(name));
  }

  private static String prefixOf(String file) {
    return "In the file of " + file + ". ";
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
    return new ReadContext(more, this, file);
  }

  /** Whether the user has set an option, which {@link #withDefault} does not do. */
  public boolean isGiven(ReadOption option) {
    return isSet(option) && !options.containsKey(DEFAULTED + option.key());
  }

  /** This context, in which the option {@code crs} replaces a system wherever a file states it. */
  public ReadContext overruling(String system) {
    Map<String, String> more = new HashMap<>(options);
    more.put(OVERRULED, system);
    return new ReadContext(more, this, file);
  }

  public boolean overrules(String system) {
    return system.equals(options.get(OVERRULED));
  }

  /** A context without an option, whose questions and notes go nowhere. */
  public ReadContext trialWithout(ReadOption option) {
    Map<String, String> kept = new HashMap<>(options);
    kept.remove(option.key());
    return new ReadContext(kept, limits());
  }

  /** Whether the file is that of the sites, and not a further one. */
  public boolean isOfSites() {
    return file.isEmpty();
  }

  public boolean isOfStreets() {
    return file.equals(prefixOf(STREETS));
  }
}
