package org.twinpath;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.stereotype.Component;

/**
 * Ends the start, before anything is opened, for a {@code twinpath.*} setting that Spring would
 * ignore or could misread.
 */
@Component
class SettingsCheck implements BeanFactoryPostProcessor {
  private static final String PREFIX = "twinpath";
  private static final Pattern OURS = Pattern.compile("(?is)" + PREFIX + "[._].*");

  /**
   * The variables of the command line, of Compose and of the tests, and the links to services that
   * Kubernetes and Docker set.
   */
  private static final Pattern OTHER_VARIABLES =
      Pattern.compile(
          "TWINPATH_(KEY|BIND|DATA|CHROMIUM|CHROMEDRIVER"
              + "|(\\w+_)?(SERVICE_HOST|SERVICE_PORT\\w*|PORT(_\\d+_\\w+)?|NAME|ENV_\\w+))");

  /** The system properties of the tests. */
  private static final List<String> OTHER_PROPERTIES = List.of("twinpath.data", "twinpath.mangled");

  private record Entry(EnumerablePropertySource<?> source, String name) {
    boolean isVariable() {
      return source instanceof SystemEnvironmentPropertySource;
    }

    String value() {
      return String.valueOf(source.getProperty(name));
    }
  }

  @Override
  public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
    List<Setting> known = new ArrayList<>();
    for (String bean : beans.getBeanNamesForAnnotation(ConfigurationProperties.class)) {
      Class<?> type = Objects.requireNonNull(beans.getType(bean));
      ConfigurationProperties bound = type.getAnnotation(ConfigurationProperties.class);
      if (bound != null && bound.value().startsWith(PREFIX)) {
        Setting.allOf(bound.value(), type).forEach(known::add);
      }
    }
    List<String> faults = faults(beans.getBean(ConfigurableEnvironment.class), known);
    if (!faults.isEmpty()) {
      throw new FailureAnalyzedException(
          String.join("\n", faults), "Mend or remove these settings. docs/operation.md lists all.");
    }
  }

  private static List<String> faults(ConfigurableEnvironment environment, List<Setting> known) {
    List<Entry> entries = new ArrayList<>();
    for (var source : environment.getPropertySources()) {
      if (source instanceof EnumerablePropertySource<?> listed) {
        Stream.of(listed.getPropertyNames()).forEach(name -> entries.add(new Entry(listed, name)));
      }
    }
    Stream<String> unknown =
        entries.stream()
            .filter(entry -> OURS.matcher(entry.name).matches())
            .filter(entry -> !isKnown(entry, known) && !hasAnotherUse(entry, entries))
            .map(
                entry ->
                    entry.name
                        + " is not a setting. The nearest one is "
                        + nearest(entry, known)
                        + ".");
    Binder values = Binder.get(environment);
    Stream<String> doubtful =
        known.stream()
            .filter(Setting::hasUnit)
            .flatMap(
                setting ->
                    setting
                        .doubtAbout(values.bind(setting.name(), String.class).orElse("").strip())
                        .stream());
    return Stream.concat(unknown, doubtful).distinct().toList();
  }

  /** Spring's rules for spelling differ by source, so Spring is asked about the entry alone. */
  private static boolean isKnown(Entry entry, List<Setting> known) {
    Map<String, Object> alone = Map.of(entry.name, "");
    ConfigurationPropertySource source =
        ConfigurationPropertySource.from(
            entry.isVariable()
                ? new SystemEnvironmentPropertySource(
                    StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME, alone)
                : new MapPropertySource(PREFIX, alone));
    boolean emptyGroup =
        entry.value().isEmpty()
            && known.stream().anyMatch(setting -> setting.name().startsWith(entry.name + "."));
    return emptyGroup
        || (source instanceof IterableConfigurationPropertySource names
            && names.stream()
                .anyMatch(
                    given -> known.stream().anyMatch(setting -> setting.isIn(source, given))));
  }

  /** Another setting may take its value from the entry, as in {@code ${TWINPATH_DB_PASSWORD}}. */
  private static boolean hasAnotherUse(Entry entry, List<Entry> all) {
    Pattern placeholder = Pattern.compile("\\$\\{" + Pattern.quote(entry.name) + "[:}]");
    return (entry.isVariable() && OTHER_VARIABLES.matcher(entry.name).matches())
        || (entry
                .source
                .getName()
                .equals(StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME)
            && OTHER_PROPERTIES.contains(entry.name))
        || all.stream().anyMatch(other -> placeholder.matcher(other.value()).find());
  }

  /** It is spelt as a variable if the entry is one. */
  private static String nearest(Entry entry, List<Setting> known) {
    String given = entry.name.toLowerCase(Locale.ROOT).replaceAll("[_-]", ".");
    String name =
        known.stream()
            .map(Setting::name)
            .min(Comparator.comparing(other -> distance(given, other.replace('-', '.'))))
            .orElseThrow();
    return entry.isVariable() ? name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_") : name;
  }

  private static int distance(String given, String known) {
    return known.startsWith(given + ".")
        ? 1
        : LevenshteinDistance.getDefaultInstance().apply(given, known);
  }
}
