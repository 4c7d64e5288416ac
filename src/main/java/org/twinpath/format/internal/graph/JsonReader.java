package org.twinpath.format.internal.graph;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.format.internal.input.Json;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.NoteCode;
import org.twinpath.format.internal.input.NumberReader;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.InvalidInputException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;

/**
 * Reads our own JSON, of an instance or a network, and that of NetworkX, D3 and the Open Fibre Data
 * Standard (OFDS). Members may come in any order, so it streams over the text once for the
 * properties, once for the sites and once for the links.
 */
public final class JsonReader {
  private static final List<String> SITES = List.of("sites", "nodes");
  private static final List<String> LINKS = List.of("links", "edges");
  private static final List<String> LINK_ITEMS = List.of("from", "to", "cost");

  private static final Pattern ELSEWHERE = Pattern.compile("(nodes|spans)(File|API)$");

  private final String text;
  private final Limits limits;
  private final NumberReader numbers;
  private final ReadContext context;
  private final FieldNames names;

  /** In OFDS the links are "spans", and "links" are addresses on the web. */
  private final boolean ofds;

  private final List<String> links;

  private List<String> sites = SITES;

  private @Nullable Crs crs;
  private String networkId = "";

  private JsonReader(String text, ReadContext context, boolean ofds) {
    this.text = text;
    this.context = context;
    names = new FieldNames(context);
    this.ofds = ofds;
    links = ofds ? List.of("spans") : LINKS;
    crs = ofds ? Crs.WGS84 : null;
    limits = context.limits();
    numbers = new NumberReader(context, true);
  }

  public static void read(String text, ReadContext context, EntrySink sink) {
    Set<String> members = memberNames(text, context.limits());
    if (members.containsAll(Set.of("positioned", "linkcount"))) {
      throw new InvalidInputException(
          "This JSON is a drawing, as a job's /instance gives it. It lacks the job's options and may"
              + " lack its links and their costs, so it would be another problem. Send the original"
              + " files and options, or name the job in instanceFrom on the service that has it.");
    }
    boolean packaged = members.contains("networks") && Collections.disjoint(members, SITES);
    JsonReader reader =
        packaged
            ? new JsonReader(OfdsPackage.network(text, context), context, true)
            : new JsonReader(text, context, members.contains("spans"));
    if (!packaged
        && Stream.of(SITES, reader.links).allMatch(list -> Collections.disjoint(members, list))) {
      reader.sites = reader.onlyList().map(List::of).orElse(SITES);
    }
    if (!reader.readProperties(sink)) {
      throw new InvalidInputException(
          "The JSON has no \"sites\" and no \"links\". It should look like"
              + " {\"sites\": [{\"id\": \"a\", \"x\": 0, \"y\": 0}, ...]}.");
    }
    reader.readList(reader.sites, sink::site, () -> {});
    reader.readList(reader.links, sink::link, sink::listsLinks);
  }

  /**
   * The plain name of the one member that lists objects, as "data" does in the answer of an API.
   */
  private Optional<String> onlyList() {
    List<String> lists = new ArrayList<>();
    Json.eachMember(
        text,
        limits,
        (name, parser) -> {
          if (parser.currentToken() == JsonToken.START_ARRAY) {
            boolean objects = false;
            for (; parser.nextToken() != JsonToken.END_ARRAY; parser.skipChildren()) {
              objects |= parser.currentToken() == JsonToken.START_OBJECT;
            }
            lists.addAll(objects ? List.of(Field.plain(name)) : List.of());
          }
        });
    return lists.size() == 1 ? Optional.of(lists.get(0)) : Optional.empty();
  }

  /** Returns whether there are sites or links. */
  private boolean readProperties(EntrySink sink) {
    return Json.parse(
        text,
        limits,
        parser -> {
          if (parser.currentToken() == JsonToken.START_ARRAY) {
            parser.skipChildren();
            return true;
          }
          Set<List<String>> lists = new HashSet<>();
          Set<String> seen = new HashSet<>();
          Json.members(
              parser,
              name -> {
                String place = Json.place(parser);
                Optional<List<String>> list =
                    Stream.of(sites, links)
                        .filter(each -> each.contains(Field.plain(name)))
                        .findAny();
                if (list.isEmpty() && seen.add(Field.plain(name))) {
                  readProperty(name, Json.tree(Json.slice(parser, text), limits), place, sink);
                } else if (list.isPresent() && lists.add(list.get())) {
                  parser.skipChildren();
                } else {
                  throw fault(
                      place,
                      quote(name) + " repeats an earlier member under another spelling. Keep one.");
                }
              });
          return !lists.isEmpty();
        });
  }

  private void readProperty(String name, JsonNode value, String place, EntrySink sink) {
    String plain = Field.plain(name);
    if (plain.equals("crs") && value.isString()) {
      crs = Crs.stated(value.asString(), context);
    } else if (plain.equals("graph") && value.path("crs").isString()) {
      crs = Crs.stated(value.path("crs").asString(), context);
    } else if (plain.equals("directed") && value.isBoolean()) {
      if (value.asBoolean()) {
        context.note(NoteCode.DIRECTED, Messages.DIRECTED);
      }
    } else if (ofds && plain.equals("links")) {
      doubtPartsElsewhere(value, place);
    } else if (ofds && plain.equals("id")) {
      networkId = Json.text(value);
    } else if (ofds ? plain.equals("name") : !(plain.equals("graph") && value.isEmpty())) {
      sink.property(name, value, place);
    }
  }

  /** A network may leave its nodes or its spans to a file or an API, which is never fetched. */
  private void doubtPartsElsewhere(JsonNode addresses, String place) {
    for (JsonNode relation : addresses.findValues("rel")) {
      Matcher part = ELSEWHERE.matcher(Json.text(relation));
      if (part.find()) {
        context.doubt(
            QuestionCode.UNREAD_PART,
            "%s: the network's %s lie elsewhere, at an address under \"links\", and Twinpath fetches nothing. Put them into the package."
                .formatted(place, part.group(1)),
            "read only what the files hold");
      }
    }
  }

  /** The plain names of the members, if the text is a JSON object. */
  public static Set<String> memberNames(String text, Limits limits) {
    return Json.memberNames(text, limits).stream().map(Field::plain).collect(Collectors.toSet());
  }

  private void readList(List<String> list, Consumer<Entry> receiver, Runnable whenPresent) {
    boolean ofSites = list.equals(sites);
    Json.stream(
        text,
        limits,
        parser -> {
          Consumer<String> item = place -> receiver.accept(entry(parser, place, ofSites));
          if (parser.currentToken() == JsonToken.START_OBJECT) {
            Json.members(
                parser,
                name -> {
                  if (list.contains(Field.plain(name))
                      && parser.currentToken() != JsonToken.VALUE_NULL) {
                    whenPresent.run();
                    Json.items(parser, list.get(0), item);
                  }
                  parser.skipChildren();
                });
          } else if (ofSites) {
            Json.items(parser, list.get(0), item);
          }
          parser.skipChildren();
        });
  }

  /** An object; or for short, a site's id alone or a link's [from, to, cost]. */
  private Entry entry(JsonParser parser, String place, boolean isSite) {
    Entry entry = new Entry(place, numbers);
    if (isSite && parser.currentToken().isScalarValue()) {
      entry.putJson("id", parser);
    } else if (!isSite && parser.currentToken() == JsonToken.START_ARRAY) {
      for (int item = 0; parser.nextToken() != JsonToken.END_ARRAY; item++) {
        if (item == LINK_ITEMS.size()) {
          throw fault(place, "a link in [ ] holds no more than from, to and cost.");
        }
        entry.putJson(LINK_ITEMS.get(item), parser);
      }
    } else {
      Json.members(parser, name -> entry.putJson(name, parser));
    }
    if (ofds) {
      entry.put(Field.OFDS_NETWORK, networkId);
    }
    entry.crs(crs);
    names.readShape(entry);
    return entry;
  }
}
