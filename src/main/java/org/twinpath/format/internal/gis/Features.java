package org.twinpath.format.internal.gis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.geo.FeatureGeometry;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.Names;
import org.twinpath.format.internal.input.NoteCode;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.OptionLists;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.format.internal.input.SheetChoice;

/**
 * Sorts the features of any GIS format into sites and links. Points are sites and lines are links,
 * and {@link Areas} tells which polygons are sites.
 */
final class Features {
  /** Features that can be gone through more than once. */
  @FunctionalInterface
  interface Layer {
    void forEach(Consumer<Entry> receiver);
  }

  /** Features that can be gone through more than once, each with the name of its layer. */
  @FunctionalInterface
  interface Layers {
    void forEach(BiConsumer<String, Entry> receiver);
  }

  /** A question offers to read each of so many layers without the others of its kind. */
  private static final int MOST_ALTERNATIVES = 5;

  private final Layers all;
  private final ReadContext context;
  private final EntrySink sink;
  private final FieldNames names;
  private final Areas areas;
  private final Set<String> siteLayers = new LinkedHashSet<>();
  private final Set<String> linkLayers = new LinkedHashSet<>();
  private final Set<String> ends = new HashSet<>();
  private boolean hasLater;

  private Features(Layers all, ReadContext context, EntrySink sink) {
    this.all = all;
    this.context = context;
    this.sink = sink;
    names = new FieldNames(context);
    areas = new Areas(context, names);
  }

  /** Reads one document, whose folders only arrange it. */
  static void readFolders(Layers folders, ReadContext context, EntrySink sink) {
    new Features(folders, context, sink).read();
  }

  static void read(Layer layer, ReadContext context, EntrySink sink) {
    readFolders(receiver -> layer.forEach(feature -> receiver.accept("", feature)), context, sink);
  }

  /** Reads the layers that the option {@code sheet} names, or else all. */
  static void read(Map<String, Layer> layers, ReadContext context, EntrySink sink) {
    Optional<List<String>> named = SheetChoice.among(layers.keySet(), context);
    List<String> chosen = named.orElse(List.copyOf(layers.keySet()));
    Features features =
        new Features(
            receiver -> {
              for (String name : chosen) {
                Objects.requireNonNull(layers.get(name)).forEach(one -> receiver.accept(name, one));
              }
            },
            context,
            sink);
    try {
      features.read();
    } finally {
      // A layer that does not belong is a likely cause of any fault.
      if (named.isEmpty()) {
        features.askOfSeveral(features.siteLayers, "sites", chosen);
        features.askOfSeveral(features.linkLayers, "links", chosen);
      }
    }
  }

  private void askOfSeveral(Set<String> layers, String kind, List<String> chosen) {
    if (layers.size() < 2) {
      return;
    }
    List<OfferedAnswer> answers = new ArrayList<>();
    for (String one :
        layers.stream()
            .limit(context.isOfSites() || context.isOfStreets() ? MOST_ALTERNATIVES : 0)
            .toList()) {
      List<String> kept =
          chosen.stream().filter(name -> name.equals(one) || !layers.contains(name)).toList();
      answers.add(
          OfferedAnswer.of(
              "take the " + kind + " of " + Messages.quote(one) + " alone",
              context.isOfSites() ? ReadOption.SHEET : ReadOption.STREET_LAYERS,
              OptionLists.joined(kept)));
    }
    context.doubt(
        QuestionCode.LAYERS,
        "Each of the layers " + Messages.some(layers) + " holds " + kind + ".",
        "read them all",
        answers.toArray(OfferedAnswer[]::new));
  }

  private void read() {
    BitSet taken = new BitSet();
    int[] count = {0};
    all.forEach(
        (layer, feature) -> {
          taken.set(count[0], sink.takesAtOnce(feature));
          if (!taken.get(count[0]++)) {
            takeUnlessLater(layer, feature);
          }
        });
    Layers rest =
        receiver -> {
          count[0] = 0;
          all.forEach(
              (layer, feature) -> {
                if (!taken.get(count[0]++)) {
                  receiver.accept(layer, feature);
                }
              });
        };
    if (hasLater) {
      rest.forEach(this::takeLater);
    }
    if (!linkLayers.isEmpty()) {
      rest.forEach(
          (layer, feature) -> {
            if (isLink(feature)) {
              sink.link(feature);
            }
          });
    }
  }

  private void takeUnlessLater(String layer, Entry feature) {
    FeatureGeometry shape = feature.shape().orElse(null);
    if (isLink(feature)) {
      linkLayers.add(layer);
      if (names.hasEnds(feature)) {
        ends.add(Names.fold(names.end(feature, Field.FROM)));
        ends.add(Names.fold(names.end(feature, Field.TO)));
      }
    } else if (shape == null && !hasCoordinates(feature)) {
      hasLater = true;
    } else if (shape == null || shape.kind() == FeatureGeometry.Kind.POINT) {
      take(layer, feature);
      areas.point(layer, feature);
    } else if (shape.kind() == FeatureGeometry.Kind.AREA) {
      hasLater = true;
      areas.area(shape);
    } else if (context.isOfSites() || shape.holdsLine()) {
      context.doubt(
          QuestionCode.UNREAD_PART,
          feature.place()
              + ": the geometry has several points, or mixes lines with points or areas. Split it"
              + " into single parts if it holds sites or links.",
          "leave out all such features");
    }
  }

  private void takeLater(String layer, Entry feature) {
    FeatureGeometry shape = feature.shape().orElse(null);
    boolean site =
        shape == null
            ? !isLink(feature) && !hasCoordinates(feature) && isSiteWithoutShape(layer, feature)
            : shape.kind() == FeatureGeometry.Kind.AREA && areas.isSite(layer, feature, shape);
    if (site) {
      take(layer, feature);
    }
  }

  private void take(String layer, Entry site) {
    if (context.isOfSites()) {
      siteLayers.add(layer);
    }
    sink.site(site);
  }

  private boolean hasCoordinates(Entry feature) {
    return Stream.of(Field.LATITUDE, Field.X).anyMatch(x -> names.filled(feature, x).isPresent());
  }

  /** A site needs no position if links name it. Among lines alone, the feature was a line. */
  private boolean isSiteWithoutShape(String layer, Entry feature) {
    boolean blank = feature.names().isEmpty() && feature.key().isEmpty();
    boolean named =
        Stream.concat(
                feature.key().stream(),
                Stream.of(Field.ID, Field.LABEL, Field.ROW_NAME)
                    .flatMap(field -> names.text(feature, field).stream()))
            .anyMatch(name -> ends.contains(Names.fold(name)));
    if (named || (linkLayers.isEmpty() && !blank)) {
      return true;
    }
    if (blank
        || !context.isOfSites()
        || (linkLayers.contains(layer) && !siteLayers.contains(layer))) {
      context.note(
          NoteCode.EMPTY_FEATURES,
          feature.place()
              + ": the feature has no geometry and names no ends. It was left out, as were any"
              + " others like it.");
    } else {
      context.doubt(
          QuestionCode.NO_SHAPE,
          feature.place() + ": the feature has no geometry, so no line can reach it.",
          "leave out all such features");
    }
    return false;
  }

  private boolean isLink(Entry feature) {
    return feature
        .shape()
        .map(shape -> shape.kind() == FeatureGeometry.Kind.LINE)
        .orElseGet(() -> names.hasEnds(feature));
  }
}
