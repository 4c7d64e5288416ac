package org.twinpath.format.internal.gis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.geo.FeatureGeometry;
import org.twinpath.format.internal.input.NoteCode;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Position;

/**
 * Tells the polygons that are sites, as buildings are, from those that only outline sites. It is
 * shown all points and polygons of a file before it is asked.
 */
final class Areas {
  /** A building is smaller than this share of the distance across all points. */
  private static final double SMALL = 0.1;

  /** Polygons that overlap could take time in proportion to their number times that of points. */
  private static final long MOST_COMPARISONS = 20_000_000;

  private static final int MOST_TAGS = 10_000;
  private static final Pattern WORDS =
      Pattern.compile("(?i)(?!(yes|no|true|false)$)[\\p{L}_ ]{2,40}");

  private final ReadContext context;
  private final FieldNames names;
  private final STRtree points = new STRtree();
  private final Envelope extent = new Envelope();

  private final Set<List<String>> tags = new HashSet<>();

  private final List<Coordinate> centres = new ArrayList<>();
  private @Nullable FeatureGeometry largest;
  private long comparisons;

  Areas(ReadContext context, FieldNames names) {
    this.context = context;
    this.names = names;
  }

  void point(String layer, Entry feature) {
    if (context.isOfSites() && feature.shape().isPresent()) {
      Coordinate point = centre(feature.shape().get());
      points.insert(new Envelope(point), point);
      extent.expandToInclude(point);
      tagsOf(layer, feature).limit(Math.max(0, MOST_TAGS - tags.size())).forEach(tags::add);
    }
  }

  void area(FeatureGeometry shape) {
    centres.add(centre(shape));
    context.limits().memory().checkpoint();
    if (largest == null || shape.box().getArea() > largest.box().getArea()) {
      largest = shape;
    }
  }

  boolean isSite(String layer, Entry feature, FeatureGeometry shape) {
    Optional<String> option = context.option(ReadOption.POLYGONS);
    if (!context.isOfSites() || option.equals(Optional.of("skip"))) {
      return false;
    }
    boolean hasNeed = names.filled(feature, Field.NEED).isPresent();
    boolean around = extent.isNull() ? isBoundary(shape) : holdsPoint(shape);
    if (around && !hasNeed) {
      context.note(
          NoteCode.OUTLINES,
          feature.place() + ": a polygon that lies around sites is their outline, and no site.");
      return false;
    }
    boolean likePoints =
        shape.box().getDiameter() < SMALL * extent.getDiameter()
            && tagsOf(layer, feature).anyMatch(tags::contains);
    if (option.isEmpty() && (around || !(extent.isNull() || hasNeed || likePoints))) {
      context.ask(
          QuestionCode.POLYGONS,
          feature.place() + ": this polygon may be a site, or only a part of the drawing.",
          OfferedAnswer.of(
              "make such polygons sites at their centres", ReadOption.POLYGONS, "sites"),
          OfferedAnswer.of("leave out all polygons", ReadOption.POLYGONS, "skip"));
    }
    return true;
  }

  private boolean holdsPoint(FeatureGeometry shape) {
    if (comparisons > MOST_COMPARISONS) {
      throw new InvalidInputException(
          "Too many polygons overlap. Set polygons=skip, or choose layers by sheet.");
    }
    List<?> near = points.query(shape.box());
    comparisons += near.size();
    return near.stream().map(Coordinate.class::cast).anyMatch(shape.inside());
  }

  /** Among polygons alone, the largest is a boundary if it holds most of the others. */
  private boolean isBoundary(FeatureGeometry shape) {
    if (largest == null || !shape.box().equals(largest.box())) {
      return false;
    }
    largest = null;
    long others = centres.stream().filter(shape.inside()).count() - 1;
    return others > 1 && 2 * others >= centres.size();
  }

  /** Words such as amenity=school, by which a polygon is of one kind with points of its layer. */
  private static Stream<List<String>> tagsOf(String layer, Entry feature) {
    return feature.names().stream()
        .filter(name -> !name.matches("(?i)altitudeMode|description|folder"))
        .map(name -> List.of(layer, name, feature.anyText(name)))
        .filter(tag -> WORDS.matcher(tag.get(2)).matches());
  }

  private static Coordinate centre(FeatureGeometry shape) {
    Position centre = shape.centre(false);
    return new Coordinate(centre.x(), centre.y());
  }
}
