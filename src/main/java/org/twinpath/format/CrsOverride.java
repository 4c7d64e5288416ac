package org.twinpath.format;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.format.internal.geo.FeatureGeometry;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.InvalidInputException;

/**
 * Finds what the option {@code crs} is meant for. If any coordinates of the files lack a known
 * system, it is theirs. Otherwise it overrules the system that the sites state.
 */
final class CrsOverride implements EntrySink {
  private final Crs option;
  private final FieldNames names;
  private @Nullable Crs ofSites;

  private CrsOverride(Crs option, FieldNames names) {
    this.option = option;
    this.names = names;
  }

  /** The context to read these files in. A trial reading ends as soon as nothing is overruled. */
  static ReadContext of(ReadContext context, byte[] sites, List<byte[]> furtherFiles) {
    Optional<Crs> option = context.option(ReadOption.CRS).flatMap(Crs::parse);
    if (option.isEmpty()) {
      return context;
    }
    ReadContext trial = context.trialWithout(ReadOption.CRS);
    ReadContext further = trial.ofFile("links", List.of(ReadOption.FORMAT, ReadOption.SHEET));
    CrsOverride search = new CrsOverride(option.get(), new FieldNames(trial));
    try {
      Source.open(sites, trial).entries().accept(search);
      Crs stated = search.ofSites;
      if (stated == null) {
        return context;
      }
      furtherFiles.forEach(file -> Source.open(file, further).entries().accept(search));
      return context.overruling(stated.definition());
    } catch (NothingOverruled ended) {
      return context;
    } catch (InvalidInputException forTheRealReadingToTell) {
      return search.ofSites == null ? context : context.overruling(search.ofSites.definition());
    }
  }

  @Override
  public void site(Entry entry) {
    Crs stated = entry.crs().orElse(null);
    FeatureGeometry shape = entry.shape().orElse(null);
    if (shape == null && !names.has(entry.names(), Field.X, Field.Y)) {
      return;
    }
    ofSites = ofSites == null ? stated : ofSites;
    boolean namedColumns =
        names
            .find(entry.names(), Field.X)
            .filter(x -> shape != null && names.isChosen(x, Field.X))
            .isPresent();
    if (stated == null
        || !stated.isOnGlobe()
        || namedColumns
        || (stated.equals(ofSites) && stated.equals(option))
        || (shape != null && stated.isGeographic() && staysInDegrees(stated, shape))) {
      throw new NothingOverruled();
    }
  }

  /**
   * The sites' degrees are no grid's numbers, and numbers elsewhere that are no degrees need one.
   */
  private boolean staysInDegrees(Crs stated, FeatureGeometry shape) {
    return stated.equals(ofSites)
        ? shape.fitsDegrees() && option.isOnGlobe() && !option.isGeographic()
        : !shape.fitsDegrees();
  }

  @Override
  public void link(Entry entry) {
    site(entry);
  }

  private static final class NothingOverruled extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
