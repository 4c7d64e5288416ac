package org.twinpath.format.internal.records;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.twinpath.format.internal.builder.InstanceBuilder;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.entry.OptionMembers;
import org.twinpath.format.internal.input.Json;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.NoteCode;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.Instance;
import tools.jackson.databind.JsonNode;

/**
 * The members of a JSON instance that are not read. Those that could change the problem raise
 * questions.
 */
final class UnreadMembers {

  private record Member(String name, JsonNode value, String place) {}

  private final InstanceBuilder builder;
  private final FieldNames names;
  private final UnreadLinks links;
  private final List<Member> members = new ArrayList<>();

  UnreadMembers(InstanceBuilder builder, FieldNames names, UnreadLinks links) {
    this.builder = builder;
    this.names = names;
    this.links = links;
  }

  /** Members come before the sites, and so wait until those are known. */
  void add(String name, JsonNode value, String place) {
    members.add(new Member(name, value, place));
  }

  void close() {
    ReadContext context = builder.context();
    List<String> harmless = new ArrayList<>();
    for (Member member : members) {
      boolean holdsItems = member.value.isContainer() && !member.value.isEmpty();
      String subject = member.place + ": the member " + quote(member.name) + " was not read, but ";
      if (OptionMembers.looksLikeOption(member.name, member.value.propertyNames())) {
        OptionMembers.ask(member.name, member.place, context);
      } else if (holdsItems && !builder.listsLinks() && looksLikeLinks(member)) {
        links.note(
            member.place,
            quote(member.name)
                + " looks like links, but is not in a shape that is read. Write them as \"links\": [{\"from\", \"to\", \"cost\"}], as NetworkX's node_link_data does");
      } else if (holdsItems && concernsSites(member.value)) {
        context.ask(
            QuestionCode.UNREAD_FIELD,
            subject + "holds sites or names some. Write what it says into \"sites\" and \"links\".",
            OfferedAnswer.unused(member.name));
      } else {
        harmless.add(member.name);
      }
    }
    if (!harmless.isEmpty()) {
      context.note(
          NoteCode.UNREAD_FIELDS,
          "members",
          "These members are no part of an instance, and were not used: "
              + Messages.some(harmless)
              + ".");
    }
  }

  private boolean concernsSites(JsonNode value) {
    JsonNode item = value.values().iterator().next();
    return Stream.concat(
                value.propertyNames().stream().limit(1),
                item.isObject()
                    ? item.valueStream().filter(JsonNode::isString).map(Json::text)
                    : Stream.of())
            .anyMatch(builder::hasId)
        || Stream.of(value, item)
            .anyMatch(
                list ->
                    list.isArray()
                        && !list.isEmpty()
                        && list.valueStream().map(Json::text).allMatch(builder::hasId))
        || names.isPlaced(item.propertyNames());
  }

  /** By its name, or by its first item: a link, a row of a matrix, or a site's neighbours. */
  private boolean looksLikeLinks(Member member) {
    JsonNode item = member.value.values().iterator().next();
    boolean numbers =
        item.isArray() && item.size() > 1 && item.valueStream().allMatch(JsonNode::isNumber);
    return UnreadLinks.isNamedAsLinks(member.name)
        || names.has(item.propertyNames(), Field.FROM, Field.TO)
        || (numbers
            && member.value.size() >= Math.max(Instance.MIN_CLUSTERS, builder.sites().size() - 1))
        || named(member.value, item).filter(builder::hasId).distinct().count() > 1;
  }

  /** The texts at the start of a list or an object, which may be the ids of sites. */
  private static Stream<String> named(JsonNode value, JsonNode item) {
    return Stream.of(
            value.propertyNames().stream().limit(1),
            item.propertyNames().stream(),
            item.valueStream().filter(JsonNode::isString).map(JsonNode::asString))
        .flatMap(Function.identity());
  }
}
