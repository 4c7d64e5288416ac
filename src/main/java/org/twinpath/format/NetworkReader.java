package org.twinpath.format;

import static org.twinpath.format.internal.input.Messages.fault;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.builder.SiteIndex;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.input.Json;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.format.internal.output.CsvText;
import org.twinpath.format.internal.records.CoordinateFrame;
import org.twinpath.format.internal.records.PointLookup;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Line;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Site;
import tools.jackson.core.JsonToken;

/** Reads anyone's network from any format with named fields, against an instance. */
public final class NetworkReader {
  private NetworkReader() {}

  /**
   * The sites and links that a file names, priced by the instance: costs in the file do not count.
   * The result is a claim, for {@link NetworkChecker} to judge.
   *
   * @throws InvalidInputException if the file is malformed or names a site that does not exist
   */
  public static Network read(byte[] content, Instance instance, InputLimits limits) {
    ReadContext context =
        ReadOptions.DEFAULTS.newContext(limits).withDefault(ReadOption.HIDDEN, "read");
    return context.settled(() -> read(content, instance, context));
  }

  private static Network read(byte[] content, Instance instance, ReadContext context) {
    Source source = Source.open(content, context);
    if (source.format() == InstanceFormat.JSON) {
      source = Source.ofText(unwrapped(source.text(), context.limits()), context);
    }
    Collector collector = new Collector(instance, context, source.format());
    source.entries().accept(collector);
    return Network.of(instance, collector.sites, collector.links);
  }

  /** The "solution" of what the solve command prints, or else the text itself. */
  private static String unwrapped(String text, Limits limits) {
    if (!FormatDetector.jsonMembers(text, limits).contains("solution")) {
      return text;
    }
    List<String> solutions = new ArrayList<>();
    Json.eachMember(
        text,
        limits,
        (name, parser) -> {
          if (solutions.isEmpty()
              && Field.plain(name).equals("solution")
              && parser.currentToken() == JsonToken.START_OBJECT) {
            solutions.add(Json.sliceInPlace(parser, text));
          }
        });
    return solutions.stream()
        .findFirst()
        .orElseThrow(() -> new InvalidInputException("The file's \"solution\" holds no network."));
  }

  private static final class Collector implements EntrySink {
    final Set<Integer> sites = new HashSet<>();
    final Set<Link> links = new TreeSet<>();
    private final SiteIndex index;
    private final FieldNames names;
    private final Limits limits;
    private final boolean ofTable;

    private final CoordinateFrame frame;
    private final Map<String, Integer> byKey = new HashMap<>();

    /** The file's own points, on which a line that names no ends must end. */
    private final List<Site> points = new ArrayList<>();

    private @Nullable PointLookup lookup;

    /** A row without a second end, which is how a table of links holds a network of one site. */
    private @Nullable Entry loneSite;

    Collector(Instance instance, ReadContext context, InstanceFormat format) {

      frame = new CoordinateFrame(context, new FieldNames(context));
      index = new SiteIndex(instance.sites());
      names = new FieldNames(context);
      limits = context.limits();
      ofTable = format == InstanceFormat.CSV;
    }

    @Override
    public void site(Entry entry) {
      String id =
          names
              .text(entry, Field.ID)
              .or(() -> names.text(entry, Field.LABEL))
              .orElseThrow(() -> fault(entry.place(), "the site has no id."));
      int site = find(id, entry);
      sites.add(site);
      entry.key().ifPresent(key -> byKey.put(key, site));
      if (entry.shape().isPresent()) {
        points.add(new Site(id, id, null, frame.position(entry).orElse(null), 0));
      }
    }

    @Override
    public void link(Entry entry) {
      if (loneSite != null) {
        throw fault(loneSite.place(), "the link has no \"to\" site.");
      }
      if (ofTable && sites.isEmpty() && links.isEmpty() && names.text(entry, Field.TO).isEmpty()) {
        loneSite = entry;
        sites.add(find(names.end(entry, Field.FROM), entry));
        return;
      }
      Line line = names.hasEnds(entry) ? null : frame.line(entry).orElse(null);
      links.add(
          line == null
              ? new Link(end(entry, Field.FROM), end(entry, Field.TO))
              : along(line, entry));
      limits.checkLinks(links.size());
    }

    private int end(Entry link, Field end) {
      String name = names.end(link, end);
      Integer site = link.endsAreKeys() ? byKey.get(name) : null;
      return site != null ? site : find(name, link);
    }

    private Link along(Line line, Entry link) {
      lookup = lookup == null ? new PointLookup(points) : lookup;
      PointLookup.Ends ends = lookup.endsOf(line, frame.crs().isGeographic(), link.place());
      return new Link(
          find(points.get(ends.from()).id(), link), find(points.get(ends.to()).id(), link));
    }

    private int find(String id, Entry entry) {
      String unescaped = ofTable ? CsvText.unescaped(id) : id;
      boolean asWritten =
          index.exactly(unescaped) == SiteIndex.NONE && index.exactly(id) != SiteIndex.NONE;
      return index.find(asWritten ? id : unescaped, entry.place());
    }
  }
}
