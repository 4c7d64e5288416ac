package org.twinpath.format.internal.builder;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.input.Json;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Need;
import tools.jackson.databind.JsonNode;

/** The needs that options give by listing sites. */
final class ListedNeeds {
  static final List<ReadOption> OPTIONS =
      List.of(
          ReadOption.PROTECTED_SITES,
          ReadOption.CONNECTED_SITES,
          ReadOption.OPTIONAL_SITES,
          ReadOption.SOURCE_SITES);

  private record Mention(int site, ReadOption option) {}

  private ListedNeeds() {}

  static Need needOf(ReadOption option) {
    return switch (option) {
      case PROTECTED_SITES -> Need.PROTECTED;
      case CONNECTED_SITES -> Need.CONNECTED;
      case SOURCE_SITES -> Need.SOURCE;
      default -> Need.OPTIONAL;
    };
  }

  /**
   * The need of each cluster that has a listed site.
   *
   * @throws InvalidInputException for an unknown site, or a cluster in two lists
   */
  static Map<Integer, Need> byCluster(Instance instance, ReadContext context) {
    List<ReadOption> given = OPTIONS.stream().filter(o -> context.option(o).isPresent()).toList();
    if (given.isEmpty()) {
      return Map.of();
    }
    SiteIndex index = new SiteIndex(instance.sites());
    Map<Integer, Mention> mentions = new HashMap<>();
    for (ReadOption option : given) {
      for (JsonNode item : context.items(option)) {
        Mention next = new Mention(index.find(Json.text(item), "Option " + option.key()), option);
        Mention first = mentions.putIfAbsent(instance.clusterOf(next.site()), next);
        if (first != null && first.option() != option) {
          throw contradiction(instance, first, next);
        }
      }
    }
    Map<Integer, Need> needs = new HashMap<>();
    mentions.forEach((cluster, mention) -> needs.put(cluster, needOf(mention.option())));
    return needs;
  }

  private static InvalidInputException contradiction(
      Instance instance, Mention one, Mention other) {
    String id = quote(instance.site(one.site()).id());
    return new InvalidInputException(
        one.site() == other.site()
            ? "The site %s is in both %s and %s. List it once."
                .formatted(id, one.option().key(), other.option().key())
            : ("The site %s is in %s and %s is in %s, but both belong to cluster %s, which has one"
                    + " need. List only one of them.")
                .formatted(
                    id,
                    one.option().key(),
                    quote(instance.site(other.site()).id()),
                    other.option().key(),
                    quote(instance.site(one.site()).cluster())));
  }
}
