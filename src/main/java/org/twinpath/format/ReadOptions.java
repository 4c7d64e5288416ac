package org.twinpath.format;

import static org.twinpath.format.Messages.quote;

import java.nio.charset.Charset;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;

/** Checked values of {@link ReadOption}s. Immutable. */
public final class ReadOptions {
  public static final ReadOptions DEFAULTS = new ReadOptions(Map.of());

  static final String SINGLETONS = "singletons";
  static final String DISTANCE = "distance";

  private final Map<ReadOption, String> values;

  private ReadOptions(Map<ReadOption, String> values) {
    this.values = values;
  }

  /**
   * Reads options by their keys. An empty value leaves the default.
   *
   * @throws InvalidInputException for an unknown key or a bad value
   */
  public static ReadOptions parse(Map<String, String> texts) {
    Map<ReadOption, String> values = new EnumMap<>(ReadOption.class);
    texts.forEach(
        (key, text) -> {
          ReadOption option =
              ReadOption.withKey(key)
                  .orElseThrow(
                      () -> Choices.unknown("option", key, ReadOption.class, ReadOption::key));
          if (!text.isBlank()) {
            values.put(option, checked(option, text.strip()));
          }
        });
    return new ReadOptions(values);
  }

  /** Whether {@link #parse} knows this key. */
  public static boolean isKey(String key) {
    return ReadOption.withKey(key).isPresent();
  }

  /** The options that were set, in a form that {@link #parse} reads back. */
  public Map<String, String> asMap() {
    Map<String, String> texts = new LinkedHashMap<>();
    values.forEach((option, text) -> texts.put(option.key(), text));
    return texts;
  }

  /**
   * Adds the required and forbidden sites and links of these options to an instance that has
   * already been read.
   *
   * @throws InvalidInputException if any other option is set, since it needs the file
   */
  public Instance applyTo(Instance instance) {
    for (ReadOption option : values.keySet()) {
      if (!ReadOption.REQUIREMENTS.contains(option)) {
        throw new InvalidInputException(
            "The option "
                + option.key()
                + " says how to read a file, and this instance"
                + " has been read already. Send the file again.");
      }
    }
    DraftRequirements requirements = new DraftRequirements();
    requirements.add(instance.requirements());
    return requirements.applyTo(instance, new Reading(this, InputLimits.DEFAULTS));
  }

  Optional<String> get(ReadOption option) {
    return Optional.ofNullable(values.get(option));
  }

  private static String checked(ReadOption option, String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return switch (option) {
      case FORMAT -> Choices.named(InstanceFormat.class, "format", text).id();
      case DECIMAL -> Choices.id(Choices.named(DecimalMark.class, "decimal mark", text));
      case ENCODING -> charset(text);
      case CLUSTERS -> {
        boolean count = text.matches("\\d{1,9}") && Integer.parseInt(text) >= Instance.MIN_CLUSTERS;
        if (!count && !lower.equals(SINGLETONS)) {
          throw bad(option, text, "a whole number from 3, or singletons");
        }
        yield lower;
      }
      case DEFAULT_COST -> {
        if (!text.matches("\\d{1,12}(\\.\\d+)?") && !lower.equals(DISTANCE)) {
          throw bad(option, text, "a cost such as 1 or 2.5, or distance");
        }
        yield lower;
      }
      default -> text;
    };
  }

  private static String charset(String name) {
    try {
      return Charset.forName(name).name();
    } catch (IllegalArgumentException unknown) {
      throw bad(ReadOption.ENCODING, name, "a character set such as UTF-8 or windows-1250");
    }
  }

  private static InvalidInputException bad(ReadOption option, String text, String expected) {
    return new InvalidInputException(
        "The option " + option.key() + " is " + quote(text) + ". It must be " + expected + ".");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ReadOptions options && values.equals(options.values);
  }

  @Override
  public int hashCode() {
    return asMap().hashCode();
  }

  @Override
  public String toString() {
    return asMap().toString();
  }
}
