package org.twinpath.format;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.twinpath.format.internal.builder.CostChanges;
import org.twinpath.format.internal.builder.RequirementsBuilder;
import org.twinpath.format.internal.input.OptionLists;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * An instance with the options under which it was read and changed, and its notes.
 *
 * @param options by their keys; any that are not {@link ReadOption}s are passed on
 */
public record Scenario(Instance instance, Map<String, Object> options, List<Note> notes) {
  /**
   * They bear on the length and the price of an added link, and on the questions that are asked.
   */
  private static final List<ReadOption> STILL_IN_FORCE =
      List.of(
          ReadOption.DETOUR,
          ReadOption.LENGTH_UNIT,
          ReadOption.COST_PER_KM,
          ReadOption.MAX_DROP,
          ReadOption.ACCEPT);

  /**
   * As {@link ReadOptions#applyTo}, within limits, and with options and notes brought up to date.
   */
  public Scenario changedBy(ReadOptions further, InputLimits limits) {
    ReadContext context = contextOf(further, limits);
    Instance changed = context.settled(() -> further.applyTo(instance, context));
    return new Scenario(
        changed,
        optionsAfter(further, context),
        Stream.concat(notes.stream(), context.notes().stream()).distinct().toList());
  }

  private ReadContext contextOf(ReadOptions further, InputLimits limits) {
    ReadContext context = further.newContext(limits);
    for (ReadOption option : STILL_IN_FORCE) {
      if (options.get(option.key()) instanceof String value) {
        context = context.withDefault(option, ReadOptions.withDecimalPoint(option.key(), value));
      }
    }
    return context;
  }

  /**
   * Changed costs add up. Earlier lists of requirements go if any are lifted, since they may no
   * longer hold.
   */
  private Map<String, Object> optionsAfter(ReadOptions further, ReadContext context) {
    Map<String, Object> shown = new LinkedHashMap<>(options);
    RequirementsBuilder.LIFTING.forEach(option -> shown.remove(option.key()));
    if (sets(further, RequirementsBuilder.LIFTING)) {
      RequirementsBuilder.OPTIONS.forEach(option -> shown.remove(option.key()));
    }
    shown.putAll(further.asMap());
    for (ReadOption option : CostChanges.OPTIONS) {
      if (sets(further, List.of(option)) && options.get(option.key()) instanceof String before) {
        ArrayNode all = JsonNodeFactory.instance.arrayNode();
        OptionLists.items(before, context.limits()).forEach(all::add);
        context.items(option).forEach(all::add);
        shown.put(option.key(), all.toString());
      }
    }
    return shown;
  }

  private static boolean sets(ReadOptions given, List<ReadOption> any) {
    return any.stream().map(ReadOption::key).anyMatch(given.asMap()::containsKey);
  }

  /** The sites and links whose costs the options set. */
  public record Repriced(Set<Integer> sites, Set<Link> links) {}

  public Repriced repriced() {
    Map<String, String> texts = new HashMap<>();
    CostChanges.OPTIONS.forEach(
        option -> texts.put(option.key(), String.valueOf(options.getOrDefault(option.key(), ""))));
    CostChanges changes =
        CostChanges.of(instance, ReadOptions.parse(texts).newContext(InputLimits.DEFAULTS));
    return new Repriced(changes.sites().keySet(), changes.links().keySet());
  }
}
