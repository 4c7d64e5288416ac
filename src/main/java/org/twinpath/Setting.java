package org.twinpath;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName.Form;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.util.unit.DataSize;

/**
 * One of the service's own settings.
 *
 * @param name in kebab case, with {@value #ANY} where the operator chooses a word, as for a key
 */
record Setting(String name, Class<?> type) {
  private static final String ANY = "NAME";

  /** The settings that a record is bound from. */
  static Stream<Setting> allOf(String prefix, Class<?> type) {
    return Stream.of(type.getRecordComponents()).flatMap(component -> of(prefix, component));
  }

  private static Stream<Setting> of(String prefix, RecordComponent component) {
    String name = prefix + "." + DataObjectPropertyName.toDashedForm(component.getName());
    Class<?> type = component.getType();
    if (type == Map.class && component.getGenericType() instanceof ParameterizedType map) {
      return allOf(name + "." + ANY, (Class<?>) map.getActualTypeArguments()[1]);
    }
    return type.isRecord() ? allOf(name, type) : Stream.of(new Setting(name, type));
  }

  /** Whether Spring takes this setting from a source whose only entry has that name. */
  boolean isIn(ConfigurationPropertySource source, ConfigurationPropertyName given) {
    int last = given.getNumberOfElements() - 1;
    String word = last >= 2 ? given.getElement(2, Form.DASHED) : "";
    String index =
        type == List.class && given.isNumericIndex(last)
            ? "[" + given.getElement(last, Form.UNIFORM) + "]"
            : "";
    ConfigurationPropertyName wanted =
        ConfigurationPropertyName.ofIfValid(name.replace(ANY, word) + index);
    return wanted != null && source.getConfigurationProperty(wanted) != null;
  }

  boolean hasUnit() {
    return type == Duration.class || type == DataSize.class;
  }

  /** Why a value has no unit, or one that could be meant otherwise than Spring reads it. */
  Optional<String> doubtAbout(String value) {
    String mend;
    if (type == Duration.class && value.matches("[+-]?0*[1-9]\\d*")) {
      mend = "has no unit. Add s for seconds, h for hours or d for days.";
    } else if (type == DataSize.class && value.matches("[+-]?\\d+")) {
      mend = "has no unit. Add B, KB, MB or GB.";
    } else if (type == Duration.class
        && value.matches(name.endsWith(".retention") ? "(?i)[+P]?\\d+ms?" : "[+P]?\\d+M")) {
      mend = "could mean minutes or months. Give it in s for seconds, h for hours or d for days.";
    } else {
      return Optional.empty();
    }
    return Optional.of(name + "=" + value + " " + mend);
  }
}
